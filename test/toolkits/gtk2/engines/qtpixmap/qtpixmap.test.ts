import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColorShort } from "../../../../../harness/base/color/color.ts";
import { paintWithBlock } from "../inline.ts";
import { pathOf, pixelsOfSheet } from "../recording.ts";

const qtrc = pathOf("fixtures/plum.qtrc");
const PAPER = "ff80ff";

const paint = (block, given, options) => paintWithBlock("qtpixmap", block, given, { qtrc, ...options });
const settings = (text) => ({ after: `style "Settings" { engine "qtpixmap" { ${text} } }` });

/** The first `count` pixels of a box that is drawn with these statements. ramp.png is white, grey, black and faint white. */
async function row(statements, count, size = [4, 1], options = {}) {
  const sheet = paint(`image { function = BOX ${statements} }`, { function: "box", at: [0, 0], size }, options);
  assert.equal(sheet.complaints, []);
  const { data } = await pixelsOfSheet(sheet);
  return Array.from({ length: count }, (_, x) => data.toString("hex", x * 4, x * 4 + 3)).join(" ");
}

/** Where and in which colour the text of a label inside these widgets is drawn. */
function label(state, within, options) {
  let drawn = "";
  const draw = (_, x, y, color) => {
    drawn = `${x},${y} ${formatColorShort(color)}`;
  };
  paint("", { function: "layout", type: "GtkLabel", state, within, layout: { draw } }, options);
  return drawn;
}

test("white takes the palette's colour", async () => {
  assert.is(await row('file = "ramp.png" file_color = "button"', 3), "804020 402010 000000");
});

test("an image without a colour is left alone", async () => {
  assert.is(await row('file = "ramp.png" file_color_mod = 50', 3), "ffffff 808080 000000");
});

test("a modifier shifts the colour, within its range", async () => {
  assert.is(await row('file = "ramp.png" file_color = "button" file_color_mod = 160', 1), "ffe0c0");
  assert.is(await row('file = "ramp.png" file_color = "button" file_color_mod = "-48"', 1), "501000");
});

test("an overlay has a colour of its own, and a least size", async () => {
  const overlay = 'overlay_file = "ramp.png" overlay_file_color = "selected"';
  assert.is(await row(`${overlay} overlay_min_size = { 4, 0 }`, 1), "702070");
  assert.is(await row(`${overlay} overlay_min_size = { 5, 0 }`, 1), PAPER);
});

test('stretch = "height" cuts or repeats the width', async () => {
  assert.is(await row('file = "ramp.png" stretch = "height"', 3, [2, 9]), `ffffff 808080 ${PAPER}`);
  assert.match(await row('file = "ramp.png" stretch = "height"', 7, [7, 9]), /^(ffffff 808080 000000) \w+ \1$/);
});

test('stretch = "width" scales it', async () => {
  assert.is(
    await row('file = "ramp.png" stretch = "width" border = { 0, 3, 0, 0 }', 4, [6, 9]),
    "ffffff ffffff ffffff 808080",
  );
});

test("GTK 1 has no partial transparency", async () => {
  assert.is(await row('file = "ramp.png"', 4, [4, 1], { dialect: "gtk1" }), `ffffff 808080 000000 ${PAPER}`);
});

test("a recoloured image depends on the qtrc's line", () => {
  const { style } = paint('image { function = BOX file = "ramp.png" file_color = "button" }');
  const { text, origin } = style.reads.get("qtpixmap.palette[button]");
  assert.equal([text, origin.at.file, origin.at.line], ["#804020", qtrc, 5]);
});

test("the style's colours and font come from the qtrc", () => {
  const { style } = paint("");
  assert.equal([style.bg("normal"), style.base("selected")].map(formatColorShort), ["#d0c0d0", "#702070"]);
  assert.equal([style.font.family, style.font.size, style.font.weight], ["Serif", 12 * 1024, 700]);
});

test("without a qtrc there is a default palette", () => {
  assert.is(formatColorShort(paint("", undefined, { qtrc: undefined }).style.bg("selected")), "#678db2");
});

test("the block sets the thickness", () => {
  const { style } = paint("xthickness = 5 ythickness = 0");
  assert.equal([style.xthickness, style.ythickness], [5, 0]);
});

test("names the colours allowed", () => {
  assert.match(paint('image { file_color = "red" }').complaints[0], /^2: .*one of "background", "button", "selected"/);
});

test("says how to write a negative number", () => {
  assert.match(paint("image { file_color_mod = -25 }").complaints[0], /^2: .*in quotes if it is negative/);
});

test("a focus modifier moves and resizes the rectangle", () => {
  const focus = (type, size, at, options) => paint("", { function: "focus", type, size, at }, options).svg;
  const all = settings(
    'button_focus_mod = { 4, 2, "-7", "-4" } combo_focus_mod = { 1, 0, 0, 0 } radio_check_focus_mod = { 0, 3, 0, 0 }',
  );
  assert.is(focus("GtkButton", [20, 10], [0, 0], all), focus("GtkButton", [13, 6], [4, 2]));
  assert.is(focus("GtkOptionMenu", [20, 10], [0, 0], all), focus("GtkButton", [20, 10], [1, 0]));
  assert.is(focus("GtkCheckButton", [20, 10], [0, 0], all), focus("GtkButton", [20, 10], [0, 0]));
  assert.is(
    focus("GtkCheckButton", [20, 10], [0, 0], { ...all, dialect: "gtk1" }),
    focus("GtkButton", [20, 10], [0, 3]),
  );
});

test("a hovered check button is not highlighted unless asked", () => {
  const highlighted = (options) =>
    paint("", { function: "flat_box", detail: "checkbutton", state: "prelight" }, options).svg.includes("#d0c0d0");
  assert.equal([highlighted(), highlighted(settings("no_radio_check_highlight = FALSE"))], [false, true]);
});

test("a hovered menu item's text is selected, but not in a menu bar", () => {
  const both = (options) =>
    ["GtkMenu", "GtkMenuBar"].map((shell) => label("prelight", ["GtkMenuItem", shell], options));
  assert.equal(both(), ["4,4 #ffffe0", "4,4 #100000"]);
  assert.equal(both(settings("use_selected_for_menu_item = FALSE use_selected_for_menu = TRUE")), [
    "4,4 #100000",
    "4,4 #ffffe0",
  ]);
});

test("a pressed button's text moves in GTK 1 only", () => {
  const offsets = settings("button_y_offset = 1 tb_button_x_offset = 2");
  assert.is(label("active", ["GtkButton"], offsets), "4,4 #100000");
  assert.is(label("active", ["GtkButton"], { ...offsets, dialect: "gtk1" }), "4,5 #100000");
  assert.is(label("active", ["GtkButton", "GtkToolbar"], { ...offsets, dialect: "gtk1" }), "6,4 #100000");
});

test.run();
