import { test } from "uvu";
import * as assert from "uvu/assert";
import { accelLabel, imageMenuItem, menu, menuItem, scene, window } from "../../../../../harness/app/index.ts";
import { builder, children, object, refusal, shoot } from "./support.ts";

const popup = (...keys) => scene(menu({}, ...keys.map((accelerator) => menuItem({ label: "Key", accelerator }))));

test("modifiers come in GTK's order", async () => {
  const shot = await shoot(popup("<Meta><Alt><Control><Super><Shift>s"));
  assert.equal(shot.texts("accellabel"), ["   Shift+Ctrl+Alt+Super+Meta+S"]);
});

test("keys are shown by character or by name", async () => {
  const shot = await shoot(popup("eacute", "space", "backslash", "Page_Up", "KP_Add", "KP_7", "KP_Enter", "F5"));
  assert.equal(shot.texts("accellabel"), [
    "   É",
    "   Space",
    "   Backslash",
    "   Page Up",
    "   +",
    "   7",
    "   KP Enter",
    "   F5",
  ]);
});

test("the widest accelerator widens the menu", async () => {
  const shot = await shoot(popup("<Control>n", "F1"));
  assert.equal(shot.rects("GtkMenu"), ["0,0,133,48"]);
  assert.equal(shot.drawn("accellabel"), ["layout normal 67,5,56,17", "layout normal 95,26,28,17"]);
});

test("right to left puts it on the left", async () => {
  const shot = await shoot(popup("<Control>n"), { direction: "rtl" });
  assert.equal(shot.drawn("label"), ["layout normal 84,5,24,17"]);
  assert.equal(shot.drawn("accellabel"), ["layout normal 7,5,56,17"]);
});

test("gtk-enable-accels turns them off", async () => {
  const shot = await shoot(popup("<Control>n"), { gtkrc: "gtk-enable-accels = 0" });
  assert.equal(shot.texts("accellabel"), [""]);
});

test("a stock item brings its own", async () => {
  const shot = await shoot(scene(menu({}, imageMenuItem({ stock: "gtk-quit" }))));
  assert.equal(shot.texts("label"), ["Quit"]);
  assert.equal(shot.texts("accellabel"), ["   Ctrl+Q"]);
});

test("a label with no room to spare leaves it out", async () => {
  const shot = await shoot(scene(window({}, accelLabel({ label: "Key", accelerator: "F1" }))));
  assert.equal(shot.texts("label"), ["Key"]);
  assert.equal(shot.texts("accellabel"), []);
});

test("a scene with an unknown key is refused", async () => {
  assert.throws(() => menuItem({ accelerator: "<Control>nokey" }), /"accelerator" is "<Control>nokey"/);
});

test("a tag with an unknown key is refused", async () => {
  const item = object("GtkMenuItem", "a", { label: "A" }, '<accelerator key="nokey" signal="activate"/>');
  assert.match(await refusal(builder(object("GtkMenu", "menu", {}, children(item)))), '"key" is "nokey"');
});

test.run();
