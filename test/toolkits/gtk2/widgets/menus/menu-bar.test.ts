import { test } from "uvu";
import * as assert from "uvu/assert";
import { imageMenuItem, menu, menuBar, menuItem, scene, window } from "../../../../../harness/app/index.ts";
import { shoot, styled } from "./support.ts";

const bar = (props) =>
  scene(
    window(
      {},
      menuBar(props, menuItem({ label: "File", submenu: menu() }), menuItem({ label: "Help", rightJustified: true })),
    ),
  );

test("the last item can go to the far end", async () => {
  const shot = await shoot(bar({ widthRequest: 200, borderWidth: 2 }));
  assert.equal(shot.rects("GtkMenuItem"), ["5,4,37,23", "151,4,44,23"]);
  assert.equal(shot.drawn("menubar"), ["box normal out 2,2,196,27"]);
});

test("right to left mirrors the items", async () => {
  const shot = await shoot(bar({ widthRequest: 200 }), { direction: "rtl" });
  assert.equal(shot.rects("GtkMenuItem"), ["160,2,37,23", "3,2,44,23"]);
});

test("with no shadow, the frame takes no room", async () => {
  const shot = await shoot(bar({}), {
    gtkrc: styled("GtkMenuBar::shadow-type = GTK_SHADOW_NONE GtkMenuBar::internal-padding = 4"),
  });
  assert.equal(shot.rects("GtkMenuItem"), ["4,0,37,29", "41,0,44,29"]);
});

test("a bar can run from the bottom up", async () => {
  const shot = await shoot(bar({ packDirection: "btt" }));
  assert.equal(shot.rects("GtkMenuItem"), ["3,25,34,21", "3,2,34,21"]);
});

test("an icon can stand above its label", async () => {
  const shot = await shoot(
    scene(window({}, menuBar({ childPackDirection: "ttb" }, imageMenuItem({ stock: "gtk-home" })))),
  );
  assert.equal(shot.rects("GtkImage"), ["16,9,16,16"]);
  assert.equal(shot.rects("GtkAccelLabel"), ["5,25,39,19"]);
});

test.run();
