import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatFixed } from "../../../harness/base/geometry/decimals.ts";

test("an exact half goes to the even digit", () => {
  assert.equal(
    [0.5, 1.5, 2.5, -2.5].map((value) => formatFixed(value, 0)),
    ["0", "2", "2", "-2"],
  );
  assert.equal(
    [0.125, 0.375].map((value) => formatFixed(value, 2)),
    ["0.12", "0.38"],
  );
});

test("a near half goes the way that its bits lean", () => {
  assert.equal(
    [0.15, 0.45].map((value) => formatFixed(value, 1)),
    ["0.1", "0.5"],
  );
});

test("a small negative number keeps its sign", () => {
  assert.is(formatFixed(-0.04, 1), "-0.0");
});

test("a huge number has no exponent", () => {
  assert.is(formatFixed(1e21, 2), "1000000000000000000000.00");
});

test.run();
