import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  menu,
  menuToolButton,
  radioToolButton,
  scene,
  separatorToolItem,
  toggleToolButton,
  toolButton,
  toolbar,
  window,
} from "../../../../../harness/app/index.ts";
import { builder, children, object, refusal, shoot, styled } from "./support.ts";

const bar = (props, ...items) => scene(window({}, toolbar({ showArrow: false, ...props }, ...items)));
const pair = (props) =>
  bar(props, toolButton({ stock: "gtk-new", isImportant: true }), toolButton({ stock: "gtk-open" }));
const tool = (label, props) => toolButton({ label, ...props });
const crowded = (props) =>
  bar(
    { toolbarStyle: "text", showArrow: true, widthRequest: 130, ...props },
    ...["One", "Two", "Three", "Four"].map((label) => tool(label)),
  );

test("the icons style", async () => {
  const shot = await shoot(pair({ toolbarStyle: "icons" }));
  assert.equal(shot.rects("GtkImage"), ["7,7,24,24", "41,7,24,24"]);
  assert.equal(shot.rects("GtkLabel"), []);
});

test("the text style", async () => {
  const shot = await shoot(pair({ toolbarStyle: "text" }));
  assert.equal(shot.rects("GtkImage"), []);
  assert.equal(shot.rects("GtkLabel"), ["7,7,34,17", "51,7,34,17"]);
});

test("the both style", async () => {
  const shot = await shoot(pair({ toolbarStyle: "both" }));
  assert.equal(shot.rects("GtkImage"), ["7,7,34,24", "51,7,34,24"]);
  assert.equal(shot.rects("GtkLabel"), ["7,34,34,17", "51,34,34,17"]);
});

test("the both-horiz style", async () => {
  const shot = await shoot(pair({ toolbarStyle: "both-horiz" }));
  assert.equal(shot.rects("GtkImage"), ["7,7,24,24", "73,7,24,24"]);
  assert.equal(shot.rects("GtkLabel"), ["34,7,29,24"]);
});

test("settings give the style and the icon size", async () => {
  const shot = await shoot(pair({}), {
    gtkrc: "gtk-toolbar-style = GTK_TOOLBAR_ICONS gtk-toolbar-icon-size = GTK_ICON_SIZE_MENU",
  });
  assert.equal(shot.rects("GtkImage"), ["7,7,16,16", "33,7,16,16"]);
});

test("a vertical toolbar labels every button", async () => {
  const shot = await shoot(pair({ orientation: "vertical", toolbarStyle: "both-horiz" }));
  assert.equal(shot.rects("GtkLabel"), ["34,7,34,24", "34,41,34,24"]);
});

test("a button with no icon falls back on its label", async () => {
  const shot = await shoot(bar({ toolbarStyle: "icons" }, tool("_Save__as(_S)", { useUnderline: true }), tool("a_b")));
  assert.equal(shot.texts("label"), ["Save_as", "a_b"]);
});

test("a very wide button does not widen the others", async () => {
  const shot = await shoot(bar({ toolbarStyle: "text" }, tool("I"), tool("Open"), tool("A very wide button")));
  assert.equal(shot.rects("GtkToolButton"), ["2,2,44,27", "46,2,44,27", "90,2,133,27"]);
});

test("spare room is shared, up to max-child-expand", async () => {
  const shot = await shoot(
    bar({ toolbarStyle: "text", widthRequest: 200 }, tool("A", { pack: { expand: true } }), tool("B")),
    { gtkrc: styled("GtkToolbar::max-child-expand = 25") },
  );
  assert.equal(shot.rects("GtkToolButton"), ["2,2,44,27", "46,2,19,27"]);
});

test("items that do not fit give way to an arrow", async () => {
  const shot = await shoot(crowded({}));
  assert.equal(shot.texts("label"), ["One", "Two"]);
  assert.equal(shot.drawn("arrow"), ["arrow down normal none 110,10,10,10"]);
});

test("right to left shifts everything by the padding", async () => {
  const shot = await shoot(crowded({ borderWidth: 3 }), { direction: "rtl" });
  assert.equal(shot.rects("GtkToolButton"), ["72,5,47,27", "25,5,47,27"]);
  assert.equal(shot.rects("GtkToggleButton"), ["5,5,25,27"]);
});

test("the overflow arrow can be pressed", async () => {
  const shot = await shoot(crowded({ state: "active", part: "arrow" }));
  assert.equal(shot.drawn("button"), ["box active in 103,2,25,27"]);
});

test("a separator is a line across the middle", async () => {
  const shot = await shoot(bar({}, tool("A"), separatorToolItem(), separatorToolItem({ draw: false })));
  assert.equal(shot.drawn("toolbar"), ["box normal out 0,0,47,31", "vline normal 26,7,0,16"]);
});

test("a wide separator is a box", async () => {
  const shot = await shoot(bar({ orientation: "vertical" }, tool("Tool"), separatorToolItem()), {
    gtkrc: styled("GtkWidget::wide-separators = 1 GtkWidget::separator-height = 3"),
  });
  assert.equal(shot.drawn("hseparator"), ["box normal etched-out 9,33,21,3"]);
});

test("flat buttons show only when hovered, held or on", async () => {
  const shot = await shoot(
    bar(
      {},
      tool("A"),
      tool("B", { state: "prelight" }),
      tool("C", { state: "active" }),
      toggleToolButton({ active: true }),
    ),
  );
  assert.equal(shot.drawn("button"), [
    "box prelight out 21,2,19,27",
    "box active in 40,2,19,27",
    "box active in 59,2,19,27",
  ]);
});

test("only an active radio button is in", async () => {
  const shot = await shoot(bar({}, radioToolButton({ label: "A" }), radioToolButton({ label: "B", active: true })));
  assert.equal(shot.states("GtkRadioButton"), ["normal", "active"]);
});

test("a menu button's arrow needs a menu", async () => {
  const shot = await shoot(
    bar(
      {},
      menuToolButton({ label: "A" }),
      menuToolButton({ label: "B", menu: menu(), state: "prelight", part: "arrow" }),
    ),
  );
  assert.equal(shot.states("GtkToggleButton"), ["insensitive", "prelight"]);
  assert.equal(shot.states("GtkButton"), ["normal", "normal"]);
});

test("tool items do not mix with other widgets", async () => {
  const mixed = object("GtkToolbar", "t", {}, children(object("GtkToolButton", "a"), object("GtkButton", "b")));
  assert.match(await refusal(builder(object("GtkWindow", "w", {}, children(mixed)))), "cannot mix tool items");
});

test.run();
