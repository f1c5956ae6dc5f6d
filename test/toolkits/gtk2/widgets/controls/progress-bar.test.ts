import { test } from "uvu";
import * as assert from "uvu/assert";
import { progressBar } from "../../../../../harness/app/index.ts";
import { alone, matching, refusal, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("text changes state over the bar", async () => {
  const { drawn } = await alone(progressBar({ fraction: 0.4, showText: true }));
  assert.equal(drawn, [
    "flat_box trough normal none 0,0,-1,-1",
    "box trough normal in 0,0,150,28",
    "box bar prelight out 2,2,58,24",
    "layout progressbar normal 58,5,33,17 40 %",
    "layout progressbar prelight 58,5,33,17 40 %",
  ]);
});

test("right to left fills from the right", async () => {
  const { drawn } = await alone(progressBar({ fraction: 0.4 }), { gtkrc: styled("xthickness = 3"), direction: "rtl" });
  assert.equal(matching(drawn, /bar/), ["box bar prelight out 90,2,57,16"]);
});

test("an upright bar has its own least size", async () => {
  const { drawn } = await alone(progressBar({ fraction: 0.7, orientation: "bottom-to-top" }), {
    gtkrc: styled("GtkProgressBar::min-vertical-bar-width = 9"),
  });
  assert.equal(matching(drawn, /^box/), ["box trough normal in 0,0,11,80", "box bar prelight out 2,25,7,53"]);
});

test("only whole blocks are lit", async () => {
  const { drawn } = await alone(progressBar({ fraction: 0.5, discreteBlocks: 7 }));
  assert.equal(matching(drawn, /bar/), [
    "box bar prelight out 2,2,20,16",
    "box bar prelight out 22,2,21,16",
    "box bar prelight out 43,2,21,16",
  ]);
});

test("the activity block rests at the start", async () => {
  const { drawn } = await alone(progressBar({ activityMode: true }), { gtkrc: styled("xthickness = 0") });
  assert.equal(matching(drawn, /bar/), ["box bar prelight out 2,2,30,16"]);
});

test("long text widens the bar", async () => {
  const { parts } = await alone(progressBar({ text: "Copying the files to the other disk" }));
  assert.equal(parts, ["GtkProgressBar 0,0,231,28"]);
});

test("ellipsized text does not", async () => {
  const { parts } = await alone(progressBar({ text: "Copying the files to the other disk", ellipsize: "end" }));
  assert.equal(parts, ["GtkProgressBar 0,0,150,28"]);
});

test("a fraction past 1 is refused", async () => {
  assert.is(await refusal(progressBar({ fraction: 40 })), 'GtkProgressBar: "fraction" is 40, but must be from 0 to 1');
});

test("too many blocks are refused", async () => {
  assert.is(
    await refusal(progressBar({ fraction: 1, discreteBlocks: 1e9 })),
    'GtkProgressBar: "discrete-blocks" is 1000000000, but must be from 2 to 1000',
  );
});

test("an update is drawn over the last picture", async () => {
  const { json } = await alone(progressBar({ fraction: 0.5 }));
  const details = json.paints.filter(({ offscreen }) => offscreen).map(({ detail }) => detail);
  assert.equal(details, ["trough", "trough", "bar", "trough", "bar"]);
});

test.run();
