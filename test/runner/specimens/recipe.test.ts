import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { entryOf, formatEntries } from "../../../harness/model/entry.ts";
import { recipeEntries, recipeIn } from "../../../harness/runner/specimens/recipe.ts";

const snapshotOf = (entries) => ({
  values: formatEntries([entryOf("scene", "v1", "a"), ...entries, entryOf("style", "v1", "b")]),
});

test("any text comes back from a snapshot as it went in", () => {
  const text = fc.string({ minLength: 1, unit: fc.constantFrom(..."a %=<-@\n\té😀") });
  const survives = (texts) => assert.equal(recipeIn(snapshotOf(recipeEntries(1, texts)), 1).sort(), texts.sort());
  fc.assert(fc.property(fc.uniqueArray(text), survives), { seed: 14 });
});

test("another format and a damaged line are passed over", () => {
  const entries = [...recipeEntries(2, ["later"]), ...recipeEntries(1, ["good"]), entryOf("specimens", "v1", "%zz")];
  assert.equal(recipeIn(snapshotOf(entries), 1), ["good"]);
});

test.run();
