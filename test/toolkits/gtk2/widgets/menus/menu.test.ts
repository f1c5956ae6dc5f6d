import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  checkMenuItem,
  image,
  imageMenuItem,
  menu,
  menuItem,
  radioMenuItem,
  scene,
  separatorMenuItem,
  tearoffMenuItem,
} from "../../../../../harness/app/index.ts";
import { builder, children, object, refusal, shoot, styled } from "./support.ts";

const RTL = { direction: "rtl" };
const popup = (...items) => scene(menu({}, ...items));
const one = () => menuItem({ label: "One" });
const short = () => scene(menu({ heightRequest: 70 }, one(), one(), one(), one()));

test("a menu draws its frame in both of its windows", async () => {
  const shot = await shoot(popup(one()));
  assert.equal(shot.drawn("menu").sort(), ["box normal out 0,0,-1,-1", "box normal out 0,0,76,27"]);
  assert.equal(shot.rects("GtkAccelLabel"), ["25,5,44,17"]);
});

test("the room for marks comes from the menu's own style", async () => {
  const shot = await shoot(popup(one()), {
    gtkrc: 'style "m" { GtkCheckMenuItem::indicator-size = 30 } class "GtkMenu" style "m"',
  });
  assert.equal(shot.rects("GtkAccelLabel"), ["42,5,61,17"]);
});

test("reserveToggleSize drops that room", async () => {
  const shot = await shoot(scene(menu({ reserveToggleSize: false }, one())));
  assert.equal(shot.rects("GtkAccelLabel"), ["7,5,26,17"]);
});

test("a hovered item with a submenu", async () => {
  const shot = await shoot(popup(menuItem({ label: "More", submenu: menu(), state: "prelight" })));
  assert.equal(shot.drawn("menuitem"), ["box prelight none 2,3,119,21", "arrow right prelight in 105,7,13,13"]);
});

test("the submenu arrow turns right to left", async () => {
  const shot = await shoot(popup(menuItem({ label: "More", submenu: menu() })), RTL);
  assert.equal(shot.drawn("menuitem"), ["arrow left normal out 5,7,13,13"]);
  assert.equal(shot.rects("GtkAccelLabel"), ["24,5,74,17"]);
});

test("a separator is a line", async () => {
  const shot = await shoot(popup(one(), separatorMenuItem()));
  assert.equal(shot.drawn("menuitem"), ["hline normal 7,27,61,0"]);
});

test("a wide separator is a box", async () => {
  const shot = await shoot(popup(one(), separatorMenuItem()), {
    gtkrc: styled("GtkWidget::wide-separators = 1 GtkWidget::separator-height = 5"),
  });
  assert.equal(shot.drawn("hseparator"), ["box normal etched-out 7,26,62,5"]);
});

test("check marks are off, on or mixed", async () => {
  const shot = await shoot(
    popup(
      checkMenuItem({ label: "A" }),
      checkMenuItem({ label: "B", active: true }),
      checkMenuItem({ label: "C", inconsistent: true, state: "insensitive" }),
    ),
  );
  assert.equal(shot.drawn("check"), [
    "check normal out 9,7,13,13",
    "check normal in 9,28,13,13",
    "check insensitive etched-in 9,49,13,13",
  ]);
});

test("a radio mark goes to the right in right to left", async () => {
  const shot = await shoot(popup(radioMenuItem({ label: "A", active: true })), RTL);
  assert.equal(shot.drawn("option"), ["option normal in 37,7,13,13"]);
});

test("icons are centred in one column, and do not light up", async () => {
  const shot = await shoot(
    popup(
      imageMenuItem({ stock: "gtk-home", state: "prelight" }),
      imageMenuItem({ label: "Big", image: image({ stock: "gtk-home", size: "gtk-dnd" }) }),
    ),
  );
  assert.equal(shot.rects("GtkImage"), ["15,5,16,16", "7,26,32,32"]);
  assert.equal(shot.states("GtkImage"), ["normal", "normal"]);
});

test("gtk-menu-images hides all but the icons that insist", async () => {
  const shot = await shoot(
    popup(imageMenuItem({ stock: "gtk-home" }), imageMenuItem({ stock: "gtk-home", alwaysShowImage: true })),
    { gtkrc: "gtk-menu-images = 0" },
  );
  assert.equal(shot.rects("GtkImage"), ["7,26,16,16"]);
});

test("tear-off dashes run backwards in right to left", async () => {
  const shot = await shoot(scene(menu({ reserveToggleSize: false }, tearoffMenuItem(), one())), RTL);
  assert.equal(shot.drawn("tearoffmenuitem"), [
    "hline normal 38,7,-5,0",
    "hline normal 28,7,-5,0",
    "hline normal 18,7,-5,0",
    "hline normal 8,7,-5,0",
  ]);
});

test("free items take the rows that attached ones leave", async () => {
  const shot = await shoot(
    popup(menuItem({ label: "A", pack: { leftAttach: 1, rightAttach: 2, topAttach: 0, bottomAttach: 1 } }), one()),
  );
  assert.equal(shot.rects("GtkMenuItem"), ["21,3,19,21", "2,24,38,21"]);
});

test("a menu that is too short gets scroll arrows", async () => {
  const shot = await shoot(short());
  assert.equal(shot.drawn("menu_scroll_arrow_up"), [
    "box insensitive out 2,3,72,16",
    "arrow up insensitive out 34,7,8,8",
  ]);
  assert.equal(shot.drawn("menu_scroll_arrow_down"), ["box normal out 2,51,72,16", "arrow down normal out 34,55,8,8"]);
});

test("scroll arrows can share one end", async () => {
  const shot = await shoot(short(), { gtkrc: styled("GtkMenu::arrow-placement = GTK_ARROWS_START") });
  assert.equal(shot.drawn("menu_scroll_arrow_down"), ["box normal out 38,3,36,16", "arrow down normal out 52,7,8,8"]);
});

test("on a touch screen the first usable item is chosen", async () => {
  const shot = await shoot(popup(menuItem({ label: "Off", sensitive: false }), one(), one()), {
    gtkrc: "gtk-touchscreen-mode = 1",
  });
  assert.equal(shot.states("GtkMenuItem"), ["insensitive", "prelight", "normal"]);
});

test("a radio item made active in its group takes over", async () => {
  const shot = await shoot(
    builder(
      object(
        "GtkMenu",
        "menu",
        {},
        children(
          object("GtkRadioMenuItem", "a", { visible: true, label: "A", active: true }),
          object("GtkRadioMenuItem", "b", { visible: true, label: "B", group: "a", active: true }),
        ),
      ),
    ),
  );
  assert.equal(shot.drawn("option"), ["option normal out 9,7,13,13", "option normal in 9,28,13,13"]);
});

test("a menu refuses other widgets", async () => {
  const message = await refusal(builder(object("GtkMenu", "menu", {}, children(object("GtkButton", "b")))));
  assert.is(message, "GtkMenu holds only menu items, not a GtkButton");
});

test("an item with no columns is refused", async () => {
  const pack = { leftAttach: 1, rightAttach: 1, topAttach: 0, bottomAttach: 1 };
  assert.match(await refusal(popup(menuItem({ pack }))), '"right-attach" is 1, but must be greater than left-attach');
});

test.run();
