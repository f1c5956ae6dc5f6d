import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sum } from "../../../harness/base/geometry/numbers.ts";
import { Axis, kernel, ONE, PHASES } from "../../../harness/graphics/images/scale-kernel.ts";

/** The weights of one row, from those that rounding gave. */
const corrected = (rounded) => [
  ...kernel(
    rounded.map((weight) => weight / ONE),
    [1],
  ),
];

test("a shortfall goes on the last weight", () => {
  assert.equal(corrected([ONE - 3, 0, 0]), [ONE - 3, 0, 3]);
});

test("an excess comes off the last weight that is large enough", () => {
  assert.equal(corrected([ONE - 2, 3, 2]), [ONE - 2, 0, 2]);
});

test("an excess above every weight comes off in halves, the last being what is still owed", () => {
  const weights = corrected([...Array(ONE / 4).fill(4), 4, 1]);
  assert.equal(weights.slice(-5), [4, 3, 2, 2, 1]);
});

test("and in thirds where no weight can spare a half", () => {
  assert.equal(corrected(Array(ONE / 2 + 3).fill(2)).slice(-4), [2, 0, 0, 0]);
});

test("weights sum to one, and none is negative", () => {
  const axis = fc
    .tuple(fc.integer({ min: 1, max: 300 }), fc.nat(PHASES - 1))
    .map(([tenths, phase]) => new Axis(10 / tenths).weights(phase));
  const holds = (across, down) => {
    const weights = [...kernel(across, down)];
    return sum(weights) === ONE && weights.every((weight) => weight >= 0);
  };
  fc.assert(fc.property(axis, axis, holds), { seed: 1 });
});

test.run();
