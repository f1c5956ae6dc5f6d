import { test } from "uvu";
import * as assert from "uvu/assert";
import { BLACK, WHITE } from "../../../../../harness/base/color/color.ts";
import { rect } from "../../../../../harness/base/geometry/rect.ts";
import { Canvas } from "../../../../../harness/graphics/svg/canvas.ts";
import { closest } from "../../../../../harness/toolkits/gtk2/engines/kit/ancestry.ts";
import { drawInto } from "../../../../../harness/toolkits/gtk2/engines/kit/orient.ts";
import { drawPixels } from "../../../../../harness/toolkits/gtk2/engines/kit/pen.ts";
import { lineRuns, polygonRuns } from "../../../../../harness/toolkits/gtk2/engines/kit/runs.ts";
import { CORNERS_AT, NO_CORNERS, roundedRect } from "../../../../../harness/toolkits/gtk2/engines/kit/shapes.ts";

function drawn(draw) {
  const canvas = new Canvas();
  draw(canvas);
  return canvas.toSvg({ width: 9, height: 9 });
}

const fills = (draw) =>
  [...drawn((canvas) => drawPixels(canvas, draw)).matchAll(/fill="(#\w+)"/g)].map(([, color]) => color);

test("a line includes both ends, in either order", () => {
  assert.equal(lineRuns([5, 2], [1, 2]), [rect(1, 2, 5, 1)]);
});

test("a line halfway between two rows takes the later", () => {
  assert.equal(lineRuns([0, 0], [2, 1]), [rect(0, 0, 1, 1), rect(1, 1, 2, 1)]);
  assert.equal(lineRuns([1, 2], [0, 0]), [rect(1, 2, 1, 1), rect(0, 0, 1, 2)]);
});

test("a polygon leaves out its right and bottom edges", () => {
  assert.equal(
    polygonRuns([
      [0, 0],
      [2, 0],
      [0, 2],
    ]),
    [rect(0, 0, 2, 1), rect(0, 1, 1, 1)],
  );
});

test("pixels of one colour share a path unless their order matters", () => {
  const sandwich = (x) => (pen) => {
    pen.point(BLACK, 0, 0);
    pen.point(WHITE, 1, 0);
    pen.point(BLACK, x, 0);
  };
  assert.equal(fills(sandwich(2)), ["#000000", "#ffffff"]);
  assert.equal(fills(sandwich(1)), ["#000000", "#ffffff", "#000000"]);
});

test("rounds only the corners asked for", () => {
  assert.is(roundedRect(rect(0, 0, 8, 6), 2, NO_CORNERS).data, "M0 0h8v6h-8z");
  assert.is(
    roundedRect(rect(0, 0, 8, 6), 2, CORNERS_AT.top).data,
    "M6 0L7 0.2679L7.7321 1L8 2L8 6L0 6L0 2L0.2679 1L1 0.2679L2 0z",
  );
});

test("a transposed drawing gets the exchanged size", () => {
  const svg = drawn((canvas) =>
    drawInto(canvas, rect(1, 2, 3, 4), { transpose: true, flipX: true }, (size) =>
      canvas.fillRect({ x: 0, y: 0, ...size }, BLACK),
    ),
  );
  assert.match(svg, '<g transform="matrix(0 1 -1 0 4 2)">\n<rect x="0" y="0" width="4" height="3"');
});

test("finds the nearest ancestor of a class", () => {
  const widget = (type, parent) => ({ parent, isA: (name) => name === type });
  const inner = widget("GtkBox", widget("GtkBox"));
  assert.is(closest(widget("GtkLabel", inner), "GtkMenu", "GtkBox"), inner);
  assert.is(closest(inner, "GtkMenu"), undefined);
});

test.run();
