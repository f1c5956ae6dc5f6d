import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColor } from "../../../../harness/base/color/color.ts";
import { parseColor } from "../../../../harness/base/color/parse.ts";
import { Files } from "../../../../harness/base/files/files.ts";
import { quote } from "../../../../harness/toolkits/gtk2/rc/raw-value.ts";
import { Scanner } from "../../../../harness/toolkits/gtk2/rc/scanner.ts";
import { parseXlfd } from "../../../../harness/toolkits/gtk2/rc/xlfd.ts";
import { describeStyle } from "../../../../harness/toolkits/gtk2/style/describe.ts";
import { loadTheme } from "../../../../harness/toolkits/gtk2/style/theme.ts";
import { generateTheme } from "../../../conformance/gtkrc/generate.ts";
import { subjectOf } from "../../../support/theme.ts";

const RUNS = { seed: 1, numRuns: 100 };
const at = { file: "<test>", line: 1, column: 1 };
const load = (text, recover) =>
  loadTheme({ inline: [{ text, at }], recover, files: new Files(), engines: () => undefined });
const errorsOf = (theme) => theme.diagnostics.filter(({ severity }) => severity === "error");
const described = (theme) => describeStyle(theme.style(subjectOf("GtkWindow.GtkVBox.GtkEntry")));

const theme = fc.nat(10_000).map((seed) => generateTheme(seed).gtkrc);
const damaged = fc
  .tuple(theme, fc.nat(), fc.nat(20), fc.string({ unit: "binary", maxLength: 5 }))
  .map(
    ([text, place, cut, insert]) =>
      text.slice(0, place % text.length) + insert + text.slice((place % text.length) + cut),
  );

test("an error lies inside the text, and recovery finds the same one first", () => {
  const holds = (text) => {
    const [first] = errorsOf(load(text));
    assert.ok(!first || first.at.line <= text.split("\n").length);
    assert.equal(errorsOf(load(text, true))[0], first);
  };
  fc.assert(fc.property(damaged, holds), RUNS);
});

test("comments and blank lines between statements change no value", () => {
  const holds = (text) => {
    fc.pre(errorsOf(load(text)).length === 0);
    assert.equal(described(load(text.replace(/^(?=style|class|widget)/gm, "# note\n\n"))), described(load(text)));
  };
  fc.assert(fc.property(theme, holds), { ...RUNS, numRuns: 30 });
});

test("a quoted string reads back", () => {
  const text = fc.string({ unit: "binary" }).filter((found) => !found.includes("\0"));
  fc.assert(
    fc.property(text, (found) => new Scanner(quote(found), at).next().text === found),
    RUNS,
  );
});

test("a printed colour reads back", () => {
  const color = fc.record({ red: fc.nat(0xffff), green: fc.nat(0xffff), blue: fc.nat(0xffff) });
  fc.assert(
    fc.property(color, (found) => assert.equal(parseColor(formatColor(found)), { ...found })),
    RUNS,
  );
});

test("an X font name never gives a size that is not positive", () => {
  const name = fc.array(fc.constantFrom("*", "", "0", "12", "140", "bold", "?", "9e9"), { maxLength: 16, size: "max" });
  fc.assert(
    fc.property(name, (fields) => (parseXlfd(`-${fields.join("-")}`)?.size ?? 1) > 0),
    RUNS,
  );
});

test.run();
