import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColor } from "../../../harness/base/color/color.ts";
import { parseColor } from "../../../harness/base/color/parse.ts";

const parsed = (text) => formatColor(parseColor(text));

test("repeats hex digits to 16 bits", () => {
  assert.is(parsed("#1aF"), "#1111aaaaffff");
  assert.is(parsed("#12abef"), "#1212ababefef");
  assert.is(parsed("#123456789"), "#123145647897");
  assert.is(parsed("#123456789abc"), "#123456789abc");
});

test("takes CSS's value where it differs from X11's", () => {
  assert.is(parsed("green"), "#000080800000");
  assert.is(parsed("gray"), "#808080808080");
});

test("knows numbered names", () => {
  assert.is(parsed("gray50"), "#7f7f7f7f7f7f");
  assert.is(parsed("grey100"), "#ffffffffffff");
  assert.is(parsed("DarkOliveGreen3"), "#a2a2cdcd5a5a");
});

test("ignores case and spaces, except at the end", () => {
  assert.is(parsed(" Light sea GREEN"), "#2020b2b2aaaa");
  assert.is(parseColor("red "), undefined);
});

test("refuses everything else", () => {
  for (const text of ["", "#", "#ffff", "#12345678", "#ggg", "fff", "gray101", "constructor"]) {
    assert.is(parseColor(text), undefined, text);
  }
});

test.run();
