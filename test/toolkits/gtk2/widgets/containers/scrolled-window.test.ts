import { test } from "uvu";
import * as assert from "uvu/assert";
import { hbox, layout, scrolledWindow, viewport } from "../../../../../harness/app/index.ts";
import { block, shoot } from "./support.ts";

const scrolled = (props, width = 200, height = 200) =>
  scrolledWindow(
    { widthRequest: 100, heightRequest: 90, shadowType: "in", ...props },
    viewport({ shadowType: "none" }, hbox({}, block("a", width, height))),
  );
const automatic = { hscrollbarPolicy: "automatic", vscrollbarPolicy: "automatic" };
const BARS = ["GtkViewport", "GtkHScrollbar", "GtkVScrollbar"];

test("the scrollbars stand outside the shadow", async () => {
  const shot = await shoot(scrolled({}));
  assert.equal(shot.rects(...BARS), ["2,2,77,67", "0,74,81,16", "84,0,16,71"]);
  assert.equal(shot.drawn("scrolled_window"), ["shadow normal in 0,0,81,71"]);
});

test("or inside it", async () => {
  const shot = await shoot(scrolled({}), { style: "GtkScrolledWindow::scrollbars-within-bevel = 1" });
  assert.equal(shot.rects(...BARS), ["2,2,77,67", "2,72,77,16", "82,2,16,67"]);
  assert.equal(shot.drawn("scrolled_window"), ["shadow normal in 0,0,100,90"]);
});

test("right to left, the vertical one slips out of the shadow", async () => {
  const shot = await shoot(scrolled({}), { direction: "rtl", style: "GtkScrolledWindow::scrollbars-within-bevel = 1" });
  assert.equal(shot.rects("GtkVScrollbar", "a"), ["-2,2,16,67", "-102,2,200,200"]);
});

test("the theme chooses the corner", async () => {
  const shot = await shoot(scrolled({}), { settings: "gtk-scrolled-window-placement = bottom-right" });
  assert.equal(shot.rects(...BARS), ["21,21,77,67", "19,0,81,16", "0,19,16,71"]);
});

test("content that fits needs no scrollbar", async () => {
  const shot = await shoot(scrolled(automatic, 90, 80));
  assert.equal(shot.rects(...BARS), ["2,2,96,86"]);
});

test("one scrollbar can bring on the other", async () => {
  const shot = await shoot(scrolled(automatic, 90, 200));
  assert.equal(shot.rects(...BARS), ["2,2,77,67", "0,74,81,16", "84,0,16,71"]);
});

test("a layout scrolls over its canvas", async () => {
  const shot = await shoot(
    scrolledWindow(
      { ...automatic, widthRequest: 100, heightRequest: 90 },
      layout({ width: 300, height: 20 }, block("a", 10, 10, { x: 7, y: 9 })),
    ),
  );
  assert.equal(shot.rects("a", ...BARS), ["7,9,10,10", "0,74,100,16"]);
});

test("a viewport counts its border once", async () => {
  const shot = await shoot(viewport({ borderWidth: 4 }, block("a", 30, 20)));
  assert.equal(shot.rects("GtkViewport", "a"), ["0,0,38,28", "6,6,30,20"]);
  assert.equal(shot.drawn("viewport"), ["shadow normal in 4,4,-1,-1"]);
});

test.run();
