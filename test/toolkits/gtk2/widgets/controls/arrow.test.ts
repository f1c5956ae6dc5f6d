import { test } from "uvu";
import * as assert from "uvu/assert";
import { arrow } from "../../../../../harness/app/index.ts";
import { alone, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("an arrow is a square inside its padding", async () => {
  const { drawn } = await alone(arrow({ xpad: 3, ypad: 1, xalign: 0 }));
  assert.equal(drawn, ["arrow arrow normal out 3,4,10,10 right"]);
});

test("right to left turns it round", async () => {
  const { drawn } = await alone(arrow({ arrowType: "left" }), {
    gtkrc: styled("GtkArrow::arrow-scaling = 1.0"),
    direction: "rtl",
  });
  assert.equal(drawn, ["arrow arrow normal out 0,0,15,15 right"]);
});

test("pressing reverses its shadow", async () => {
  const { drawn } = await alone(arrow({ shadowType: "etched-in", state: "active" }));
  assert.equal(drawn, ["arrow arrow active etched-out 2,2,10,10 right"]);
});

test.run();
