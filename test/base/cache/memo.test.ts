import { test } from "uvu";
import * as assert from "uvu/assert";
import { Memo } from "../../../harness/base/cache/memo.ts";

test("a memo forgets its oldest values when it is full", () => {
  const memo = new Memo(5);
  for (const key of ["a", "b", "c"]) memo.get(key, () => "kept", 2);
  assert.equal(
    ["c", "b", "a"].map((key) => memo.get(key, () => "forgotten")),
    ["kept", "kept", "forgotten"],
  );
});

test.run();
