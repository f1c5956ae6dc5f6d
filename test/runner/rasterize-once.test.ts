import { test } from "uvu";
import * as assert from "uvu/assert";
import { rasterizingOnce } from "../../harness/runner/take/rasterize-once.ts";
import { failureOf } from "../support/project.ts";

/** Draws with a stand-in whose hash of an SVG is the SVG in capitals. */
function countedDrawing() {
  const drawn = [];
  const rasterizeUnlessKnown = async ({ svg, known }) => {
    drawn.push(svg);
    if (svg === "bad") throw new Error("cannot draw");
    const hash = svg.toUpperCase();
    return { hash, bitmap: hash === known ? undefined : `pixels of ${svg}` };
  };
  return { drawn, draw: rasterizingOnce({ rasterizeUnlessKnown, version: async () => "Fake/1" }) };
}

test("equal SVGs whose pixels are known are drawn once", async () => {
  const { drawn, draw } = countedDrawing();
  const drawings = await Promise.all(["a", "b", "a"].map((svg) => draw({ svg, known: svg.toUpperCase() })));
  assert.equal(drawn, ["a", "b"]);
  assert.equal(drawings[2], { hash: "A", bitmap: undefined, browser: "Fake/1" });
});

test("a repeat with another baseline, or none, gets its pixels", async () => {
  const { draw } = countedDrawing();
  const drawings = await Promise.all(["A", "OTHER", undefined].map((known) => draw({ svg: "a", known })));
  assert.equal(
    drawings.map(({ bitmap }) => bitmap),
    [undefined, "pixels of a", "pixels of a"],
  );
});

test("each repeat of a bad SVG fails", async () => {
  const { draw } = countedDrawing();
  const failures = [undefined, undefined].map((known) => failureOf(draw({ svg: "bad", known })));
  assert.equal(await Promise.all(failures), ["cannot draw", "cannot draw"]);
});

test.run();
