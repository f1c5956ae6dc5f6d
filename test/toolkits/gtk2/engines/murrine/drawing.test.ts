import { test } from "uvu";
import * as assert from "uvu/assert";
import { murrine } from "../../../../../harness/toolkits/gtk2/engines/murrine/index.ts";
import { paintWithBlock } from "../inline.ts";
import { readsOf, testSmoothedRecording } from "../smoothed.ts";
import { MURRINE_CASES } from "./cases.ts";

testSmoothedRecording(test, MURRINE_CASES);

test("a separator reads only its colour, its style and the contrast", () => {
  assert.equal(readsOf("murrine", "", { function: "hline" }), [
    "bg[NORMAL]",
    "murrine.contrast",
    "murrine.separatorstyle",
  ]);
});

test("the style of a glow is read only when there is one", () => {
  const button = { function: "box", detail: "button" };
  assert.not.ok(readsOf("murrine", "glowstyle = 2", button).includes("murrine.glowstyle"));
  assert.ok(readsOf("murrine", "glowstyle = 2 glow_shade = 1.2", button).includes("murrine.glowstyle"));
});

test("a frame without a shadow reads nothing", () => {
  assert.equal(readsOf("murrine", "", { function: "shadow", detail: "frame", shadow: "none" }), []);
});

test("a flat face needs no gradient", () => {
  const flat = "gradient_shades = { 1.0, 1.0, 1.0, 1.0 } highlight_shade = 1.0 lightborder_shade = 1.0";
  assert.not.match(paintWithBlock("murrine", flat, { function: "box", detail: "button" }).svg, "Gradient");
});

test("an insensitive icon is grey and translucent", () => {
  const icon = { width: 1, height: 1, hasAlpha: false, data: Uint8Array.of(200, 100, 0, 255) };
  assert.equal([...murrine.iconInState(icon, "insensitive").data], [127, 117, 107, 76]);
  assert.is(murrine.iconInState(icon, "active"), icon);
});

test.run();
