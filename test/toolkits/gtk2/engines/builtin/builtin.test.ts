import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodePng } from "../../../../../harness/graphics/images/formats/png.ts";
import { builtin } from "../../../../../harness/toolkits/gtk2/engines/builtin/index.ts";
import { fingerprint, fixture } from "../../../../graphics/images/support.ts";
import { stepOf, testAgainstRecording } from "../recording.ts";
import { paintSheet } from "../sheet.ts";
import { BUILTIN_CASES } from "./cases.ts";

testAgainstRecording(test, BUILTIN_CASES);

function readsOf(given) {
  const [{ style }] = paintSheet({ ...BUILTIN_CASES, steps: [stepOf(given)] }).widgets;
  return [...style.reads.keys()].filter((key) => key !== "engine").sort();
}

test("reads only the colours that it draws", () => {
  assert.equal(readsOf({ function: "check", shadow: "out" }), ["base[NORMAL]", "fg[NORMAL]"]);
  assert.equal(readsOf({ function: "shadow", shadow: "none" }), []);
});

test("dims an insensitive icon, and brightens a hovered one", () => {
  const icon = decodePng(fixture("rgba-8.png"));
  assert.is(fingerprint(builtin.iconInState(icon, "insensitive")), "9x5 rgba b41b610903c2");
  assert.is(fingerprint(builtin.iconInState(icon, "prelight")), "9x5 rgba 7c939b81a5cf");
  assert.is(builtin.iconInState(icon, "active"), icon);
});

test.run();
