import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColorShort } from "../../../../../harness/base/color/color.ts";
import { paintWithBlock } from "../inline.ts";

const COLORS = 'style "grey" { bg[NORMAL] = "#808080" bg[INSENSITIVE] = "#404040" } class "GtkWidget" style "grey"';

/** How a turned layout, whose lines start three pixels in, is asked to draw itself at (4, 4). */
function drawsOf(block, given = {}) {
  const draws = [];
  const layoutCalled = (name) => ({
    pixels: { x: 3 },
    unturned: () => layoutCalled("level"),
    draw: (_, x, y, color) => draws.push(`${name} ${x},${y} ${formatColorShort(color).slice(0, 3)}`),
  });
  const call = { function: "layout", type: "GtkLabel", layout: layoutCalled("turned"), ...given };
  paintWithBlock("murrine", block, call, { after: COLORS });
  return draws;
}

test("text has no shadow by default", () => {
  assert.equal(drawsOf(""), ["turned 4,4 #00"]);
});

test("a traced shadow takes away the angle and the room before the lines", () => {
  assert.equal(drawsOf("textstyle = 1 text_shade = 0.5"), ["level 4,4 #40", "level 1,4 #00"]);
});

test("insensitive text always has a shadow", () => {
  assert.equal(drawsOf("", { state: "insensitive" }), ["level 4,4 #4f", "level 1,4 #75"]);
});

test("hovered text, and text in a scrolled window, have none", () => {
  assert.is(drawsOf("textstyle = 1", { state: "prelight" }).length, 1);
  assert.is(drawsOf("textstyle = 1", { within: ["GtkViewport", "GtkScrolledWindow"] }).length, 1);
});

test("an accelerator fades into the background", () => {
  assert.equal(drawsOf("", { detail: "accellabel" }), ["turned 4,4 #33"]);
});

test.run();
