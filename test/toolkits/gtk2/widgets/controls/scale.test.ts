import { test } from "uvu";
import * as assert from "uvu/assert";
import { hscale, vscale } from "../../../../../harness/app/index.ts";
import { alone, matching, refusal, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("the value follows the slider", async () => {
  const { drawn } = await alone(hscale({ value: 37.25, widthRequest: 150 }));
  assert.equal(drawn, [
    "box trough active in 2,21,146,16",
    "slider hscale normal out 45,22,31,14",
    "layout hscale normal 46,0,28,17 37.2",
  ]);
});

test("right to left starts on the right", async () => {
  const { drawn } = await alone(hscale({ value: 20, widthRequest: 150 }), {
    gtkrc: styled("GtkRange::trough-side-details = 1"),
    direction: "rtl",
  });
  assert.equal(drawn, [
    "box trough-upper active in 2,21,107,16",
    "box trough-lower active in 109,21,39,16",
    "slider hscale normal out 94,22,31,14",
    "layout hscale normal 95,0,28,17 20.0",
  ]);
});

test("the value has room for the longest number", async () => {
  const { drawn } = await alone(vscale({ lower: -500, value: 3, digits: 0, valuePos: "left", heightRequest: 90 }));
  assert.equal(drawn, [
    "box trough active in 33,2,16,86",
    "slider vscale normal out 34,47,14,31",
    "layout vscale normal 21,54,8,17 3",
  ]);
});

test("a fill level lies over the trough", async () => {
  const { drawn } = await alone(
    hscale({ value: 10, fillLevel: 60, drawValue: false, focused: true, widthRequest: 150 }),
  );
  assert.equal(drawn, [
    "box trough active in 2,2,146,16",
    "box trough-fill-level-full active out 3,2,98,16",
    "focus trough normal 0,0,150,20",
    "slider hscale normal out 14,3,31,14",
  ]);
});

test("captions make way for each other", async () => {
  const { drawn } = await alone(
    hscale({
      drawValue: false,
      marks: [
        { value: 100, label: "End" },
        { value: 0, label: "Start" },
        { value: 9, label: "<b>Next</b>" },
        { value: 50, position: "top" },
      ],
    }),
  );
  assert.equal(matching(drawn, /mark/), [
    "vline scale-mark normal 18,46,0,7",
    "layout scale-mark normal 0,55,31,17 Start",
    "vline scale-mark normal 24,46,0,7",
    "layout scale-mark normal 35,55,35,17 Next",
    "vline scale-mark normal 52,26,0,-7",
    "layout scale-mark normal 52,0,0,17",
    "vline scale-mark normal 86,46,0,7",
    "layout scale-mark normal 74,55,24,17 End",
  ]);
});

test("an upright scale's ticks have another detail", async () => {
  const { drawn } = await alone(
    vscale({ drawValue: false, inverted: true, marks: [{ value: 25, label: "Low" }], heightRequest: 90 }),
  );
  assert.equal(matching(drawn, /mark/), [
    "hline range-mark normal 20,58,7,0",
    "layout scale-mark normal 29,50,26,17 Low",
  ]);
});

test("too many marks are refused", async () => {
  const marks = Array.from({ length: 1001 }, (_, value) => ({ value }));
  assert.is(await refusal(hscale({ marks })), "GtkHScale has 1001 marks; the limit is 1000");
});

test.run();
