import { test } from "uvu";
import * as assert from "uvu/assert";
import { label } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";
import { alone, styled } from "../controls/alone.ts";

const LONG = "A label that is long enough to wrap over several lines, with an extraordinarily long word in it.";

// The label's size and its text's rectangle, from real GTK.
const SIZES = [
  ["padding", { label: "Plain text", xpad: 3, ypad: 1 }, "68,19", "3,1,62,17"],
  ["wrapping evens the lines out", { label: LONG, wrap: true }, "351,34", "0,0,351,34"],
  ["wrapping to a number of characters", { label: LONG, wrap: true, widthChars: 20 }, "160,85", "10,0,139,85"],
  ["max-width-chars alone undoes wrapping", { label: LONG, wrap: true, maxWidthChars: 20 }, "160,85", "0,0,604,17"],
  ["an ellipsis asks for three characters", { label: LONG, ellipsize: "end" }, "24,17", "0,0,24,17"],
  ["an ellipsis with width-chars", { label: LONG, ellipsize: "end", widthChars: 10 }, "80,17", "0,0,80,17"],
  ["a quarter turn", { label: "Turned", angle: 90 }, "17,43", "0,0,43,17"],
  ["an oblique turn", { label: "Turned", angle: 30 }, "46,37", "0,0,43,17"],
  ["single-line mode keeps the font's height", { label: "a\nb", singleLineMode: true }, "33,17", "0,0,33,21"],
];

for (const [title, props, size, text] of SIZES) {
  test(title, async () => {
    const { parts, json } = await alone(label(props));
    assert.equal([parts[0], String(json.paints.at(-1).rect)], [`GtkLabel 0,0,${size}`, text]);
  });
}

function builderLabel(content) {
  const child = `<object class="GtkLabel" id="it"><property name="visible">1</property>\n${content}</object>`;
  return render(`<interface><object class="GtkWindow" id="w"><child>${child}</child></object></interface>`);
}

const underlines = ({ svg }) => svg.match(/height="0.5859"/g)?.length ?? 0;

test("settings hide a mnemonic", async () => {
  const shots = ["", "gtk-auto-mnemonics = 1", "gtk-enable-mnemonics = 0"].map((gtkrc) =>
    alone(label({ label: "_Open", useUnderline: true }), { gtkrc }),
  );
  assert.equal((await Promise.all(shots)).map(underlines), [1, 0, 0]);
});

test("a pattern underlines each group of marks", async () => {
  assert.is(underlines(await alone(label({ label: "One two", pattern: "__  _" }))), 2);
});

test("a link takes the theme's colour and the focus", async () => {
  const gtkrc = styled('GtkWidget::link-color = "#123456"');
  const { svg, drawn } = await alone(label({ markup: "<a href='a:'>Link</a> text", focused: true }), { gtkrc });
  assert.match(svg, 'fill="#123456"');
  assert.is(drawn.at(-1), "focus label normal 0,0,27,17");
});

test("bad markup is shown as it stands, with a warning at its line", async () => {
  const shot = await builderLabel('<property name="label">a &lt;b</property><property name="use_markup">1</property>');
  assert.is(shot.calls("it")[0].text, "a <b");
  assert.equal(
    shot.diagnostics.map(({ rule, at }) => [rule, at.line]),
    [["bad-markup", 2]],
  );
});

test("bad markup that follows use-markup is never shown", async () => {
  const shot = await builderLabel('<property name="use_markup">1</property><property name="label">a &lt;b</property>');
  assert.equal(shot.calls("it"), []);
});

test("attributes count bytes", async () => {
  const shot = await builderLabel(
    '<property name="label">éab</property><attributes><attribute name="weight" value="bold" end="3"/></attributes>',
  );
  assert.is(shot.svg, (await alone(label({ markup: "<b>éa</b>b" }))).svg);
});

test("an attribute's bad value is refused", async () => {
  const failure = await builderLabel('<attributes><attribute name="weight" value="fat"/></attributes>').catch(
    (error) => error,
  );
  assert.is(failure.message, '<attribute>: "value" is "fat", but must be a Pango weight');
});

test.run();
