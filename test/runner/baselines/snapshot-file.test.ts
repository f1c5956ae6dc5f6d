import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatSnapshot, isSnapshot, parseSnapshot } from "../../../harness/runner/baselines/snapshot-file.ts";

const SNAPSHOT = {
  themeshot: "1.2.3",
  browser: "Chrome/1",
  sceneHash: "a",
  svgHash: "b",
  pixelsHash: "c",
  pngHash: "d",
  values: "x = 1\n",
};
const TEXT = "themeshot snapshot 1\nthemeshot 1.2.3\nbrowser Chrome/1\nscene a\nsvg b\npixels c\npng d\n\nx = 1\n";

test("the stored form", () => {
  assert.is(formatSnapshot(SNAPSHOT), TEXT);
});

test("a checkout with CRLF", () => {
  assert.equal(parseSnapshot(TEXT.replaceAll("\n", "\r\n")), SNAPSHOT);
});

test("another format is ours, but not read", () => {
  const later = TEXT.replace("snapshot 1", "snapshot 12");
  assert.equal([isSnapshot(later), parseSnapshot(later)], [true, undefined]);
});

test("a merge conflict in the header", () => {
  assert.is(parseSnapshot(TEXT.replace("svg b", "<<<<<<< HEAD\nsvg b")), undefined);
});

test("any values come back", () => {
  const lines = fc.array(fc.string()).map((each) => each.map((line) => `${line}\n`).join(""));
  const comesBack = (values) => parseSnapshot(formatSnapshot({ ...SNAPSHOT, values })).values === values;
  fc.assert(fc.property(lines, comesBack), { seed: 1 });
});

test("a cut header is refused", () => {
  for (let end = 0; end <= TEXT.indexOf("\n\n"); end++) assert.is(parseSnapshot(TEXT.slice(0, end)), undefined);
});

test.run();
