import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  calendar,
  entry,
  searchEntry,
  spinButton,
  textView,
} from "../../../../../harness/toolkits/gtk3/scene/index.ts";
import { draw, drawBuilder, object } from "../draw.ts";

const ADJUSTMENT = object("GtkAdjustment", { id: "range", upper: 10, value: 3 });
const svgOf = async (content) => (await drawBuilder(content, ADJUSTMENT)).shot.svg;

test("a search entry gains its clear icon with text, and the icons change sides from right to left", async () => {
  assert.equal((await draw(searchEntry())).nodes("image"), ["image.left:disabled"]);
  const mirrored = await draw(searchEntry({ text: "a" }), "", { direction: "rtl" });
  assert.equal(mirrored.nodes("image"), ["image.left", "image.right:disabled"]);
});

test("an entry shows its selection or its cursor, never both", async () => {
  const css = "entry { caret-color: #010203 } selection { background: #040506 }";
  const colors = async (props) => {
    const { hasColor } = await draw(entry({ text: "Text", ...props }), css);
    return [hasColor("#010203"), hasColor("#040506")];
  };
  assert.equal(await colors({}), [false, false]);
  assert.equal(await colors({ focused: true }), [true, false]);
  assert.equal(await colors({ focused: true, selection: [0, 2] }), [false, true]);
});

test("a placeholder takes the theme's named colour, and goes with the focus", async () => {
  const css = "@define-color placeholder_text_color #010203;";
  assert.ok((await draw(entry({ placeholderText: "Name" }), css)).hasColor("#010203"));
  assert.not((await draw(entry({ placeholderText: "Name", focused: true }), css)).hasColor("#010203"));
});

test("an undershoot marks the side at which text is out of sight", async () => {
  const css = "undershoot.left { background: #010203 } undershoot.right { background: #040506 }";
  const { hasColor } = await draw(entry({ text: "Far too long for it", widthChars: 3, cursor: -1 }), css);
  assert.equal([hasColor("#010203"), hasColor("#040506")], [true, false]);
});

test("a spin button's own text lasts only if it is written after the adjustment", async () => {
  const value = await svgOf(object("GtkSpinButton", { adjustment: "range" }));
  assert.is(await svgOf(object("GtkSpinButton", { text: "7", adjustment: "range" })), value);
  assert.is.not(await svgOf(object("GtkSpinButton", { adjustment: "range", text: "7" })), value);
});

test("a spin button's buttons follow its limits, its orientation and the pointer", async () => {
  const { nodes } = await draw(spinButton({ value: 100, orientation: "vertical", state: "active", part: "down" }));
  assert.equal(nodes("button"), ["button.up:disabled", "button.down:active"]);
});

test("a text view asks for its text and its padding, and draws in its text node's colour", async () => {
  const css = "textview { padding: 3px; color: #040506 } text { color: #010203 }";
  const { rects, hasColor } = await draw(textView({ text: "One\nTwo", valign: "start" }), css);
  assert.is(rects("GtkTextView")[0][3], 40);
  assert.equal([hasColor("#010203"), hasColor("#040506")], [true, false]);
});

test("a calendar's days take states", async () => {
  const css = "calendar:selected { background: #010203 } calendar:active { color: #040506 }";
  const [plain, marked] = [await draw(calendar(), css), await draw(calendar({ markedDays: [3] }), css)];
  assert.equal([plain.hasColor("#010203"), plain.hasColor("#040506"), marked.hasColor("#040506")], [true, false, true]);
});

test.run();
