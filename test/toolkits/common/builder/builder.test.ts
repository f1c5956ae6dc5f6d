import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError } from "../../../../harness/base/diagnostics/diagnostic.ts";
import { leadingDecimal, leadingInteger } from "../../../../harness/toolkits/common/builder/numbers.ts";
import { readBuilder } from "../../../../harness/toolkits/common/builder/read.ts";
import { render } from "../../../support/render.ts";

const inWindow = (xml) =>
  `<interface>\n<object class="GtkWindow" id="w"><child>\n${xml}\n</child></object></interface>`;
const labelled = (text, more = "") =>
  inWindow(
    `<object class="GtkLabel" id="l"><property name="visible">yes</property><property name="label">${text}</property>${more}</object>`,
  );
const labelOf = (bytes) => readBuilder(bytes, "a.ui")[0].children[0].object.properties.values.label;

async function failure(xml) {
  const error = await render(xml).then(
    () => assert.unreachable(),
    (thrown) => thrown,
  );
  assert.instance(error, InputError);
  return `${error.at.line}: ${error.message}`;
}

test("reads the encodings that editors save", () => {
  const xml = labelled("Café");
  assert.is(labelOf(Buffer.from(`\uFEFF${xml.replaceAll("\n", "\r\n")}`)), "Café");
  assert.is(labelOf(Buffer.from(`\uFEFF${xml}`, "utf16le")), "Café");
  assert.is(labelOf(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, "latin1")), "Café");
});

test("does not guess an undeclared encoding", () => {
  assert.throws(
    () => labelOf(Buffer.from(labelled("Café"), "latin1")),
    (error) => error.at.line === 3 && /not valid UTF-8/.test(error.message),
  );
});

test("names files of other kinds", async () => {
  assert.is(
    await failure("<glade-interface/>"),
    "1: this is a libglade file; convert it to GtkBuilder with gtk-builder-convert",
  );
  assert.is(
    await failure('<interface>\n<requires lib="gtk+" version="4.0"/></interface>'),
    "2: this is a Glade file for GTK 4; themeshot draws GTK 2 and 3",
  );
  assert.is(await failure("\0\0\0"), "1: this is a binary file, not a GtkBuilder file");
});

test("reads no entities", async () => {
  assert.is(
    await failure(`<!DOCTYPE a [\n<!ENTITY e "x">]>${labelled("&e;")}`),
    "2: XML entities are not read; write their text out",
  );
});

test("gives the line of bad XML", async () => {
  assert.match(await failure(inWindow("<object class=“GtkLabel”/>")), /^3: bad XML: curly quotes/);
});

test("says how to declare an unknown class", async () => {
  assert.is(
    await failure(inWindow('<object class="GimpDock" id="d"/>')),
    `3: unknown class GimpDock; declare its parent in the scene's options, as in classes: { GimpDock: "GtkVBox" }`,
  );
});

const property = (name, value) => `\n<property name="${name}">${value}</property>`;
const warningsOf = ({ diagnostics }) =>
  diagnostics.map(({ severity, at, message }) => `${at.line} ${severity}: ${message}`);

test("a value that GTK passes over is a warning that says what is allowed", async () => {
  const plain = await render(labelled("x", property("width_request", 90)));
  for (const [name, value, fault] of [
    ["xpad", "", '"xpad" is "", but must be a number'],
    ["wrap", "", '"wrap" is "", but must be True or False'],
    ["xalign", "3", '"xalign" is "3", but must be from 0 to 1'],
    ["justify", "up", '"justify" is "up", but must be one of left, right, center, fill'],
  ]) {
    const shot = await render(labelled("x", property("width_request", 90) + property(name, value)));
    assert.equal([shot.svg, warningsOf(shot)], [plain.svg, [`5 warning: GtkLabel: ${fault}; GTK ignores it`]]);
  }
});

test("numbers are read as C reads them", async () => {
  const padOf = async (text) => {
    const shot = await render(labelled("", property("xpad", text)));
    return [shot.rect("l")[2] / 2, ...warningsOf(shot).map((warning) => warning.split("but must be ")[1])];
  };
  assert.equal(await padOf("010"), [8]);
  assert.equal(await padOf("0x10"), [16]);
  assert.equal(await padOf(" +7.9 "), [7]);
  assert.equal(await padOf("5px"), [5, "a number alone; GTK reads it as 5"]);
  assert.equal(await padOf("2e1"), [2, "a number alone; GTK reads it as 2"]);
  assert.equal(await padOf("3,5"), [3, "a number with a decimal point; GTK reads it as 3"]);
});

test("a whole number reads back from each of its spellings, whatever follows it", () => {
  const readsBack = (value, rest) => {
    const [sign, size] = [value < 0 ? "-" : "", Math.abs(value)];
    for (const digits of [`${size}`, `0${size.toString(8)}`, `0x${size.toString(16)}`]) {
      assert.equal(leadingInteger(sign + digits + rest), { value, rest });
    }
    assert.equal(leadingDecimal(`${value / 8}${rest}`), { value: value / 8, rest });
  };
  fc.assert(fc.property(fc.integer(), fc.constantFrom("", "px", ",5", "%"), readsBack), { seed: 1 });
});

test("a reference to no object is a warning", async () => {
  const scale = `<object class="GtkHScale" id="s">${property("visible", "yes")}${property("adjustment", "nope")}</object>`;
  assert.equal(warningsOf(await render(inWindow(scale))), [
    '5 warning: "adjustment" refers to "nope", but no object has that id; GTK ignores it',
  ]);
});

test("a comment may hold two hyphens, and text that only looks like one is kept", () => {
  assert.is(labelOf(Buffer.from(labelled("x", "<!-- a -- b --->"))), "x");
  assert.is(labelOf(Buffer.from(labelled("<![CDATA[<!-- - -->]]>"))), "<!-- - -->");
});

test("a type function of GTK's names the class", () => {
  const classOf = (name) =>
    readBuilder(Buffer.from(`<interface><object class="Foo" type-func="${name}_get_type"/></interface>`), "a.ui")[0]
      .type;
  assert.equal(["gtk_label", "gtk_hbutton_box", "gtk_handle_box", "app_view"].map(classOf), [
    "GtkLabel",
    "GtkHButtonBox",
    "GtkHandleBox",
    "Foo",
  ]);
});

test("passes quietly over what does not show", async () => {
  const more = '<property name="tooltip_text">t</property><signal name="show" handler="h"/><accessibility/>';
  const [plain, busy] = [await render(labelled("x")), await render(labelled("x", more))];
  assert.equal([busy.svg, busy.diagnostics], [plain.svg, []]);
});

test("refuses nesting past the limit", async () => {
  const deep = '<object class="GtkVBox"><child>'.repeat(300) + "</child></object>".repeat(300);
  assert.match(await failure(inWindow(deep)), "nest more than 200 deep");
});

test("damaged text is read or refused with a position", () => {
  const xml = labelled("a &amp; b");
  const damage = fc.tuple(fc.nat(xml.length), fc.nat(8), fc.string({ unit: fc.constantFrom(..."<>/\"'&;=![]?- a\n") }));
  const survives = fc.property(damage, ([start, cut, text]) => {
    try {
      return Array.isArray(readBuilder(Buffer.from(xml.slice(0, start) + text + xml.slice(start + cut)), "a.ui"));
    } catch (error) {
      return error instanceof InputError && error.at.line >= 1;
    }
  });
  fc.assert(survives, { seed: 1, numRuns: 500 });
});

test.run();
