import { test } from "uvu";
import * as assert from "uvu/assert";
import { hbuttonBox, vbuttonBox } from "../../../../../harness/app/index.ts";
import { block, shoot } from "./support.ts";

const laidOut = (layoutStyle) =>
  hbuttonBox(
    { layoutStyle, widthRequest: 350, spacing: 5, borderWidth: 2 },
    block("a", 10, 10),
    block("help", 10, 10, { secondary: true }),
    block("b", 10, 10),
  );

test("the spread layout", async () => {
  const shot = await shoot(laidOut("spread"));
  assert.equal(shot.rects("a", "b", "help"), ["24,2,85,27", "131,2,85,27", "238,2,85,27"]);
});

test("the edge layout", async () => {
  const shot = await shoot(laidOut("edge"));
  assert.equal(shot.rects("a", "b", "help"), ["2,2,85,27", "132,2,85,27", "262,2,85,27"]);
});

test("the start layout", async () => {
  const shot = await shoot(laidOut("start"));
  assert.equal(shot.rects("a", "b", "help"), ["2,2,85,27", "92,2,85,27", "263,2,85,27"]);
});

test("the end layout", async () => {
  const shot = await shoot(laidOut("end"));
  assert.equal(shot.rects("a", "b", "help"), ["173,2,85,27", "263,2,85,27", "2,2,85,27"]);
});

test("the center layout", async () => {
  const shot = await shoot(laidOut("center"));
  assert.equal(shot.rects("a", "b", "help"), ["132,2,85,27", "222,2,85,27", "2,2,85,27"]);
});

test("right to left mirrors the buttons", async () => {
  const shot = await shoot(laidOut("end"), { direction: "rtl" });
  assert.equal(shot.rects("a", "b", "help"), ["92,2,85,27", "2,2,85,27", "263,2,85,27"]);
});

test("all children get the largest padded size", async () => {
  const shot = await shoot(vbuttonBox({}, block("a", 30, 10), block("b", 10, 40)), {
    style: "GtkButtonBox::child-min-width = 20 GtkButtonBox::child-internal-pad-y = 3",
  });
  assert.equal(shot.rects("a", "b"), ["0,0,38,46", "0,46,38,46"]);
});

test.run();
