import { test } from "uvu";
import * as assert from "uvu/assert";
import { hscrollbar, vscrollbar } from "../../../../../harness/app/index.ts";
import { alone, matching, refusal, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("steppers and a slider share the trough", async () => {
  const { drawn } = await alone(hscrollbar({ value: 30, widthRequest: 150 }));
  assert.equal(drawn, [
    "box trough active in 0,0,150,16",
    "slider slider normal out 51,1,30,14",
    "box hscrollbar normal out 1,1,14,14",
    "arrow hscrollbar normal out 4,4,7,7 left",
    "box hscrollbar normal out 135,1,14,14",
    "arrow hscrollbar normal out 138,4,7,7 right",
  ]);
});

test("a stepper is insensitive at its end", async () => {
  const { drawn } = await alone(vscrollbar({ heightRequest: 100 }));
  assert.equal(matching(drawn, /box v/), [
    "box vscrollbar insensitive out 1,1,14,14",
    "box vscrollbar normal out 1,85,14,14",
  ]);
});

test("inverting swaps the ends", async () => {
  const { drawn } = await alone(hscrollbar({ inverted: true, widthRequest: 150 }));
  assert.equal(matching(drawn, /box h|slider/), [
    "slider slider normal out 105,1,30,14",
    "box hscrollbar normal out 1,1,14,14",
    "box hscrollbar insensitive out 135,1,14,14",
  ]);
});

test("right to left does not", async () => {
  const { drawn } = await alone(hscrollbar({ widthRequest: 150 }), { direction: "rtl" });
  assert.equal(matching(drawn, /slider/), ["slider slider normal out 15,1,30,14"]);
});

test("four steppers name their places", async () => {
  const gtkrc = styled(`
    GtkRange::stepper-position-details = 1
    GtkScrollbar::has-secondary-forward-stepper = 1
    GtkScrollbar::has-secondary-backward-stepper = 1`);
  const { drawn } = await alone(hscrollbar({ value: 30, state: "prelight", part: "secondary-backward" }), { gtkrc });
  assert.equal(matching(drawn, /box h/), [
    "box hscrollbar_start normal out 1,1,14,14",
    "box hscrollbar_middle normal out 15,1,14,14",
    "box hscrollbar_middle prelight out 50,1,14,14",
    "box hscrollbar_end normal out 64,1,14,14",
  ]);
});

test("a pressed stepper moves its arrow", async () => {
  const { drawn } = await alone(vscrollbar({ value: 30, state: "active", part: "forward" }), {
    gtkrc: styled("GtkRange::arrow-displacement-y = 2"),
  });
  assert.equal(matching(drawn, /active/), [
    "box trough active in 0,0,16,51",
    "box vscrollbar active in 1,36,14,14",
    "arrow vscrollbar active in 4,41,7,7 down",
  ]);
});

test("a pressed slider looks hovered", async () => {
  const { drawn } = await alone(hscrollbar({ state: "active" }));
  assert.equal(matching(drawn, /slider/), ["slider slider prelight out 15,1,21,14"]);
});

test("activate-slider pushes it in", async () => {
  const { drawn } = await alone(hscrollbar({ state: "active" }), { gtkrc: styled("GtkRange::activate-slider = 1") });
  assert.equal(matching(drawn, /slider/), ["slider slider active in 15,1,21,14"]);
});

test("stepper spacing shortens the trough", async () => {
  const { drawn } = await alone(hscrollbar({ value: 30, widthRequest: 150 }), {
    gtkrc: styled("GtkRange::stepper-spacing = 3"),
  });
  assert.equal(matching(drawn, /box|slider/), [
    "box trough active in 17,0,116,16",
    "slider slider normal out 52,1,28,14",
    "box hscrollbar normal out 0,0,14,16",
    "box hscrollbar normal out 136,0,14,16",
  ]);
});

test("steppers shrink when room is short", async () => {
  const { drawn } = await alone(hscrollbar({ value: 30, widthRequest: 21, heightRequest: 9 }));
  assert.equal(matching(drawn, /box|slider/), [
    "box trough active in 0,0,21,9",
    "box hscrollbar normal out 1,1,10,7",
    "box hscrollbar normal out 10,1,10,7",
  ]);
});

test("an unknown part is refused", async () => {
  assert.is(
    await refusal(hscrollbar({ state: "prelight", part: "up" })),
    'GtkHScrollbar: "part" is "up", but must be one of slider, backward, secondary-forward, secondary-backward, forward',
  );
});

test.run();
