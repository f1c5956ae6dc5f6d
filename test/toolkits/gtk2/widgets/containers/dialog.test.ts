import { test } from "uvu";
import * as assert from "uvu/assert";
import { dialog, infoBar, messageDialog } from "../../../../../harness/app/index.ts";
import { block, shoot } from "./support.ts";

const buttons = () => [block("help", 10, 10, { secondary: true }), block("ok", 10, 10)];

test("the separator lies between content and buttons", async () => {
  const shot = await shoot(dialog({ hasSeparator: true, buttons: buttons() }, block("a", 250, 20)));
  assert.equal(shot.rects("a", "GtkHSeparator", "help", "ok"), [
    "2,2,250,20",
    "2,22,250,2",
    "7,29,85,27",
    "162,29,85,27",
  ]);
});

test("the style spaces the areas", async () => {
  const shot = await shoot(dialog({ buttons: buttons() }, block("a", 10, 20)), {
    style: "GtkDialog::content-area-border = 7 GtkDialog::content-area-spacing = 9 GtkDialog::button-spacing = 1",
  });
  assert.equal(shot.rects("a", "help", "ok"), ["7,7,181,20", "12,41,85,27", "98,41,85,27"]);
});

test("a secondary text makes a headline of the first, sized from the default font", async () => {
  const shot = await shoot(messageDialog({ text: "Sure?", secondaryText: "Really" }), {
    style: 'font_name = "Serif 20"',
  });
  assert.is(shot.widget("GtkLabel").style.font, "Serif Bold 12");
  assert.equal(shot.rects("GtkImage", "GtkLabel"), ["12,12,48,64", "72,12,85,20", "72,44,85,32"]);
});

test("the theme can put Yes before No", async () => {
  const shot = await shoot(messageDialog({ buttons: "yes-no" }), { settings: "gtk-alternative-button-order = 1" });
  assert.equal(shot.rects("GtkButton"), ["103,84,85,32", "12,84,85,32"]);
  assert.equal(shot.texts(), ["No", "Yes"]);
});

test("an info bar has GTK's colours", async () => {
  const shot = await shoot(infoBar({ messageType: "error", buttons: [block("ok", 10, 10)] }, block("a", 40, 10)), {
    settings: 'gtk-color-scheme = "error_bg_color:#123456"',
  });
  assert.is(shot.widget("GtkInfoBar").style.bg.normal, "#f00038003800");
  assert.equal(shot.rects("a", "ok"), ["8,8,40,21", "61,5,85,27"]);
  assert.equal(shot.drawn("infobar-error"), ["box normal out 0,0,151,37"]);
});

test("or the theme's, when it defines both", async () => {
  const shot = await shoot(infoBar({ messageType: "error" }), {
    settings: 'gtk-color-scheme = "error_bg_color:#123456;error_fg_color:#fff"',
  });
  assert.is(shot.widget("GtkInfoBar").style.bg.normal, "#121234345656");
});

test.run();
