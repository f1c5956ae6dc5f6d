import { test } from "uvu";
import * as assert from "uvu/assert";
import { groupValues } from "../../harness/report/value-groups.ts";

const SIDES = ["top", "right", "bottom", "left"];
const shown = (values) =>
  groupValues(values).map(({ lines, pairs }) => [lines, ...pairs.map(({ key, text }) => `${key} ${text}`)]);

test("a shorthand's values stand together, and four equal sides once", () => {
  const border = SIDES.flatMap((side) => [
    { key: `border-${side}-width`, text: "1px", lines: [0] },
    { key: `border-${side}-color (2)`, text: "red", lines: [0] },
  ]);
  assert.equal(shown([...border, { key: "color", text: "red", lines: [1] }]), [
    [[0], "border-width 1px", "border-color red"],
    [[1], "color red"],
  ]);
});

test("sides that differ keep their names", () => {
  const padding = SIDES.map((side, index) => ({ key: `padding-${side}`, text: `${index % 2}px`, lines: [] }));
  assert.equal(shown(padding), [
    [[], "padding-top 0px", "padding-bottom 0px", "padding-right 1px", "padding-left 1px"],
  ]);
});

test.run();
