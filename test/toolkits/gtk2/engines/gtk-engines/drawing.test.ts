import { test } from "uvu";
import * as assert from "uvu/assert";
import { readsOf, testSmoothedRecording } from "../smoothed.ts";
import { GTK_ENGINES_CASES } from "./cases.ts";

testSmoothedRecording(test, GTK_ENGINES_CASES);

test("hcengine's box reads two colours and its thickness", () => {
  assert.equal(readsOf("hcengine", "", { function: "box" }), ["bg[NORMAL]", "fg[NORMAL]", "hcengine.edge_thickness"]);
});

test("hcengine draws no frame for a viewport", () => {
  assert.equal(readsOf("hcengine", "", { function: "shadow", detail: "viewport" }), []);
});

test("thinice's small slider reads no option", () => {
  const slider = { function: "slider", detail: "slider", orientation: "vertical", size: [12, 17] };
  assert.equal(readsOf("thinice", "mark_type1 = DOT", slider), ["bg[NORMAL]"]);
});

test.run();
