import { test } from "uvu";
import * as assert from "uvu/assert";
import { entry, spinButton } from "../../../../../harness/app/index.ts";
import { alone, matching, styled } from "../controls/alone.ts";

const svgOf = async (widget, options) => (await alone(widget, options)).svg;

test("a frame around a background", async () => {
  const { drawn } = await alone(entry());
  assert.equal(drawn, ["shadow entry normal in 0,0,158,25", "flat_box entry_bg normal none 2,2,154,21"]);
});

test("width-chars, with no frame", async () => {
  assert.equal((await alone(entry({ widthChars: 5, hasFrame: false }))).drawn, [
    "flat_box entry_bg normal none 0,0,44,21",
  ]);
});

test("an inner border replaces the theme's", async () => {
  const gtkrc = styled("GtkEntry::inner-border = { 9, 9, 9, 9 }");
  assert.equal((await alone(entry(), { gtkrc })).parts, ["GtkEntry 0,0,172,39"]);
  assert.equal((await alone(entry({ innerBorder: { left: 1, right: 0, top: 0, bottom: 3 } }), { gtkrc })).parts, [
    "GtkEntry 0,0,155,24",
  ]);
});

test("progress starts where the text does", async () => {
  const bar = async (direction) =>
    matching((await alone(entry({ progressFraction: 0.25 }), { direction })).drawn, /progress/);
  assert.equal(await bar("ltr"), ["box entry-progress selected out 2,2,39,21"]);
  assert.equal(await bar("rtl"), ["box entry-progress selected out 117,2,39,21"]);
});

test("state-hint shows the focus as the active state", async () => {
  const { drawn } = await alone(entry({ focused: true }), { gtkrc: styled("GtkEntry::state-hint = 1") });
  assert.equal(drawn, ["shadow entry active in 0,0,158,25", "flat_box entry_bg active none 2,2,154,21"]);
});

test("the cursor has the theme's colour and width", async () => {
  const gtkrc = styled('GtkWidget::cursor-color = "#123456" GtkWidget::cursor-aspect-ratio = 0.2');
  assert.match(
    await svgOf(entry({ focused: true }), { gtkrc }),
    '<rect x="2" y="4" width="4" height="17" fill="#123456"/>',
  );
});

test("a selection's colour follows the focus", async () => {
  const gtkrc = styled('base[ACTIVE] = "#111111" base[SELECTED] = "#222222"');
  const colors = async (focused) =>
    (await svgOf(entry({ text: "abc", selection: [0, 2], focused }), { gtkrc })).match(/#(111111|222222)/g);
  assert.equal([await colors(false), await colors(true)], [["#111111"], ["#222222"]]);
});

test("hidden text is black circles, or the theme's character", async () => {
  const hidden = entry({ text: "abc", visibility: false });
  assert.is(await svgOf(hidden), await svgOf(entry({ text: "●●●" })));
  assert.is(
    await svgOf(hidden, { gtkrc: styled("GtkEntry::invisible-char = 35") }),
    await svgOf(entry({ text: "###" })),
  );
});

test("an icon has a window of its own", async () => {
  const { drawn } = await alone(entry({ secondaryIcon: { stock: "gtk-clear" } }));
  assert.equal(matching(drawn, /entry_bg/), [
    "flat_box entry_bg normal none 2,2,134,21",
    "flat_box entry_bg normal none 136,2,20,21",
  ]);
});

test("a spin button at its lower end", async () => {
  assert.equal(matching((await alone(spinButton({ value: 0 }))).drawn, /spinbutton/), [
    "box spinbutton normal in 38,0,14,25",
    "box spinbutton_up normal out 38,0,14,12",
    "arrow spinbutton normal out 42,5,5,3 up",
    "box spinbutton_down insensitive out 38,12,14,13",
    "arrow spinbutton insensitive out 42,16,5,3 down",
  ]);
});

test("a spin button is as wide as its longest number", async () => {
  assert.equal((await alone(spinButton({ lower: -1e4, digits: 2 }))).parts, ["GtkSpinButton 0,0,94,25"]);
});

test("one arrow is hovered or pressed", async () => {
  const steps = async (state, part) =>
    matching((await alone(spinButton({ value: 5, state, part }))).drawn, /spinbutton_/).map((call) =>
      call.split(" ", 4).slice(2).join(" "),
    );
  assert.equal(await steps("prelight", "up"), ["prelight out", "normal out"]);
  assert.equal(await steps("active", "down"), ["normal out", "active in"]);
});

test.run();
