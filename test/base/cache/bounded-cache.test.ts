import { test } from "uvu";
import * as assert from "uvu/assert";
import { BoundedCache } from "../../../harness/base/cache/bounded-cache.ts";

test("makes a value once", () => {
  const cache = BoundedCache.ofBytes(10_000, Number);
  assert.equal([cache.obtain("a", () => 1), cache.obtain("a", () => 2)], [1, 1]);
});

test("drops what was used longest ago", () => {
  const cache = BoundedCache.ofBytes(10_000, Number);
  for (const key of ["a", "b", "a", "c"]) cache.obtain(key, () => 4000);
  assert.equal(
    ["a", "b", "c"].map((key) => cache.get(key)),
    [4000, undefined, 4000],
  );
});

test("hands out but does not keep a value past the budget", () => {
  const cache = BoundedCache.ofBytes(10_000, Number);
  assert.equal([cache.obtain("a", () => 20_000), cache.get("a")], [20_000, undefined]);
});

test("with no measure of size, holds a number of values", () => {
  const cache = new BoundedCache(2);
  for (const key of ["a", "b", "c"]) cache.obtain(key, () => key);
  assert.equal([...cache.keys()].sort(), ["b", "c"]);
});

test.run();
