import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { alignColumn, alignLines } from "../../../harness/analysis/sources/align.ts";

const partners = (built, source) => {
  const pairs = alignLines(built, source);
  return built.map((_, line) => pairs.get(line)?.line);
};

test("repeated lines go by their neighbours", () => {
  const source = ["a {", "x = @X@", "}", "b {", "x = @X@", "}"];
  assert.equal(partners(["# made", "b {", "x = 1", "}"], source), [undefined, 3, 4, 5]);
});

test("a template's lines are found whatever is filled in, dropped or added", () => {
  const line = fc.record({
    value: fc.nat(3),
    fate: fc.constantFrom("kept", "filled", "filled", "dropped", "preceded"),
  });
  const holds = (lines) => {
    const source = lines.map((_, index) => `name${index} = "@VALUE@"`);
    const made = lines.flatMap(({ value, fate }, index) => {
      const own = [fate === "filled" ? source[index].replace("@VALUE@", `#00${value}`) : source[index], index];
      return { dropped: [], preceded: [["# a note", undefined], own] }[fate] ?? [own];
    });
    const found = partners(
      made.map(([text]) => text),
      source,
    );
    return made.every(([, index], at) => index === undefined || found[at] === index);
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 30 }), holds), { seed: 1 });
});

test("columns", () => {
  const [built, source] = ['a = "#123456" b = 1', '  a = "@A@" b = 1'];
  assert.equal(
    [1, 9, 15].map((column) => alignColumn(built, source, column)),
    [3, 8, 13],
  );
});

test.run();
