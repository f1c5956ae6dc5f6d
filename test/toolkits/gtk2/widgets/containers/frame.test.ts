import { test } from "uvu";
import * as assert from "uvu/assert";
import { aspectFrame, eventBox, fixed, frame, handleBox, hbox } from "../../../../../harness/app/index.ts";
import { block, shoot } from "./support.ts";

test("the caption sits in a gap", async () => {
  const shot = await shoot(
    frame({ label: block("caption", 20, 12), labelXalign: 0.25, borderWidth: 3 }, block("a", 80, 20)),
  );
  assert.equal(shot.rects("caption", "a"), ["21,3,20,12", "5,15,80,20"]);
  assert.equal(shot.drawn("frame"), ["shadow_gap normal etched-in 3,9,84,28 top 17,22"]);
});

test("right to left, the caption starts at the right", async () => {
  const shot = await shoot(frame({ label: block("caption", 20, 12) }, block("a", 80, 20)), { direction: "rtl" });
  assert.equal(shot.rects("caption"), ["59,0,20,12"]);
  assert.equal(shot.drawn("frame"), ["shadow_gap normal etched-in 0,6,84,28 top 58,22"]);
});

test("a caption above the line needs no gap", async () => {
  const shot = await shoot(
    frame({ label: block("caption", 20, 12), labelYalign: 1, shadowType: "in" }, block("a", 80, 20)),
  );
  assert.equal(shot.drawn("frame"), ["shadow normal in 0,12,84,22"]);
});

test("a caption that overflows its frame is still drawn", async () => {
  const shot = await shoot(
    hbox({ widthRequest: 120 }, frame({ label: "Too long to fit", widthRequest: 40, pack: { expand: false } })),
    { direction: "rtl" },
  );
  assert.equal(shot.texts(), ["Too long to fit"]);
});

test("an aspect frame keeps its ratio", async () => {
  const shot = await shoot(
    aspectFrame({ ratio: 0.5, xalign: 0.2, widthRequest: 100, heightRequest: 45 }, block("a", 5, 5)),
  );
  assert.equal(shot.rects("a"), ["17,2,21,41"]);
  assert.equal(shot.drawn("frame"), ["shadow normal etched-in 15,0,25,45"]);
});

test("an event box fills its window, inside the border", async () => {
  const shot = await shoot(eventBox({ borderWidth: 3, state: "prelight" }, frame()));
  assert.equal(shot.drawn("eventbox"), ["flat_box prelight none 3,3,-1,-1"]);
});

test("a handle box's handle follows the direction", async () => {
  const shot = await shoot(handleBox({ borderWidth: 2 }, block("a", 30, 20)), { direction: "rtl" });
  assert.equal(shot.rects("a"), ["2,2,30,20"]);
  assert.equal(shot.drawn("handlebox"), ["handle normal out vertical 34,0,10,24"]);
});

test("a fixed places its children as told", async () => {
  const shot = await shoot(fixed({ borderWidth: 2 }, block("a", 10, 10, { x: 30, y: 5 })), { direction: "rtl" });
  assert.equal(shot.rects("GtkFixed", "a"), ["0,0,44,19", "32,7,10,10"]);
});

test.run();
