import { test } from "uvu";
import * as assert from "uvu/assert";
import { wrongPixels } from "./difference.ts";

const row = (greys) => ({ width: greys.length, height: 1, data: greys.flatMap((grey) => [grey, grey, grey, 255]) });

function countWrong(call, real, ours) {
  return wrongPixels(row(real), row(ours), { ...call, area: { x: 0, y: 0, width: real.length, height: 1 } }).length;
}

test("a smoothed shape may differ on an edge, but not in a flat colour", () => {
  assert.is(countWrong({ function: "check" }, [0, 100, 250], [0, 150, 250]), 0);
  assert.is(countWrong({ function: "check" }, [0, 100, 250], [0, 151, 250]), 1);
  assert.is(countWrong({ function: "check" }, [100, 100, 100], [105, 105, 105]), 3);
});

test("a straight shape may differ only by rounding, even on an edge", () => {
  assert.is(countWrong({ function: "box" }, [0, 100, 250], [2, 103, 250]), 1);
});

test.run();
