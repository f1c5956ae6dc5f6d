import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError } from "../../../../harness/base/diagnostics/diagnostic.ts";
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
    await failure('<interface>\n<requires lib="gtk+" version="3.20"/></interface>'),
    "2: this is a Glade file for GTK 3; themeshot draws GTK 2",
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

test("names a bad value and what is allowed", async () => {
  assert.is(
    await failure(labelled("x", '\n<property name="xalign">0,5</property>')),
    '4: GtkLabel: "xalign" is "0,5", but must be a number with a decimal point',
  );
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
  const property = fc.property(damage, ([start, cut, text]) => {
    try {
      return Array.isArray(readBuilder(Buffer.from(xml.slice(0, start) + text + xml.slice(start + cut)), "a.ui"));
    } catch (error) {
      return error instanceof InputError && error.at.line >= 1;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
