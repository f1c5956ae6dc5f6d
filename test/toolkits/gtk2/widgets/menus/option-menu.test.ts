import { test } from "uvu";
import * as assert from "uvu/assert";
import { menuItem, optionMenu, scene, window } from "../../../../../harness/app/index.ts";
import { builder, children, object, refusal, shoot, styled } from "./support.ts";

const choices = (props, first) =>
  scene(window({}, optionMenu(props, menuItem({ label: "One", ...first }), menuItem({ label: "The longest" }))));

test("it shows the first choice, at the size of the largest", async () => {
  const shot = await shoot(choices({}));
  assert.equal(shot.texts("label"), ["One"]);
  assert.equal(shot.drawn("optionmenu"), ["box normal out 0,0,108,27"]);
  assert.equal(shot.drawn("optionmenutab"), ["tab normal out 94,7,7,13"]);
});

test("right to left moves the tab and the focus", async () => {
  const shot = await shoot(choices({ focused: true }), { direction: "rtl" });
  assert.equal(shot.drawn("optionmenutab"), ["tab normal out 7,7,7,13"]);
  assert.equal(shot.drawn("button"), ["focus normal 22,3,83,21"]);
});

test("the tab follows its style properties", async () => {
  const shot = await shoot(choices({}), {
    gtkrc: styled("GtkOptionMenu::indicator-size = { 10, 30 } GtkOptionMenu::indicator-spacing = { 1, 8, 3, 0 }"),
  });
  assert.equal(shot.drawn("optionmenutab"), ["tab normal out 88,6,10,30"]);
});

test("choices are measured in the menu's font", async () => {
  const shot = await shoot(choices({}), {
    gtkrc: 'style "m" { font_name = "Sans 20" } widget_class "*<GtkMenu>*" style "m"',
  });
  assert.equal(shot.drawn("optionmenu"), ["box normal out 0,0,186,42"]);
  assert.equal(shot.drawn("label"), ["layout normal 8,12,26,17"]);
});

test("an insensitive choice stays so", async () => {
  const shot = await shoot(choices({}, { sensitive: false }));
  assert.equal(shot.states("GtkAccelLabel"), ["insensitive"]);
});

test("its menu must be a menu", async () => {
  const window = object("GtkWindow", "w", {}, children(object("GtkOptionMenu", "o", { menu: "l" })));
  assert.is(
    await refusal(builder(object("GtkLabel", "l"), window)),
    'GtkOptionMenu: "menu" is "l", but must be a GtkMenu',
  );
});

test.run();
