import { test } from "uvu";
import * as assert from "uvu/assert";
import { button, notebook } from "../../../../../harness/app/index.ts";
import { block, refusal, shoot } from "./support.ts";

const page = (index, props) => ({
  tab: block(`tab${index}`, 20 + index, 10),
  content: block(`page${index}`, 60, 30),
  ...props,
});
const pages = (count) => Array.from({ length: count }, (_, index) => page(index));
const crowded = { scrollable: true, widthRequest: 150 };

test("tabs at the top", async () => {
  const shot = await shoot(notebook({ tabPos: "top" }, ...pages(2)));
  assert.equal(shot.rects("tab0", "tab1", "page0", "page1"), ["5,5,22,12", "35,7,23,10", "2,22,60,30"]);
  assert.equal(shot.drawn("notebook"), ["box_gap normal out 0,20,64,34 top 0,32"]);
  assert.equal(shot.drawn("tab"), ["extension active out 30,2,33,18 bottom", "extension normal out 0,0,32,20 bottom"]);
});

test("tabs at the bottom", async () => {
  const shot = await shoot(notebook({ tabPos: "bottom" }, ...pages(2)));
  assert.equal(shot.rects("tab0", "tab1", "page0", "page1"), ["5,37,22,12", "35,37,23,10", "2,2,60,30"]);
  assert.equal(shot.drawn("notebook"), ["box_gap normal out 0,0,64,34 bottom 0,32"]);
  assert.equal(shot.drawn("tab"), ["extension active out 30,34,33,18 top", "extension normal out 0,34,32,20 top"]);
});

test("tabs at the left", async () => {
  const shot = await shoot(notebook({ tabPos: "left" }, ...pages(2)));
  assert.equal(shot.rects("tab0", "tab1", "page0", "page1"), ["5,6,23,10", "7,26,21,10", "33,2,60,38"]);
  assert.equal(shot.drawn("notebook"), ["box_gap normal out 31,0,64,42 left 0,22"]);
  assert.equal(shot.drawn("tab"), ["extension active out 2,20,29,22 right", "extension normal out 0,0,31,22 right"]);
});

test("tabs at the right", async () => {
  const shot = await shoot(notebook({ tabPos: "right" }, ...pages(2)));
  assert.equal(shot.rects("tab0", "tab1", "page0", "page1"), ["67,6,23,10", "67,26,21,10", "2,2,60,38"]);
  assert.equal(shot.drawn("notebook"), ["box_gap normal out 0,0,64,42 right 0,22"]);
  assert.equal(shot.drawn("tab"), ["extension active out 64,20,29,22 left", "extension normal out 64,0,31,22 left"]);
});

test("right to left, tabs start at the right", async () => {
  const shot = await shoot(notebook({ page: 1, widthRequest: 150 }, ...pages(3)), { direction: "rtl" });
  assert.equal(shot.drawn("tab"), [
    "extension active out 118,2,32,18 bottom",
    "extension active out 55,2,34,18 bottom",
    "extension normal out 87,0,33,20 bottom",
  ]);
  assert.equal(shot.states("tab0", "tab1"), ["active", "normal"]);
});

test("tabs expand, and pack at the end", async () => {
  const shot = await shoot(
    notebook({ widthRequest: 200 }, page(0, { tabExpand: true, tabFill: false }), page(1, { tabPack: "end" }), page(2)),
  );
  assert.equal(shot.rects("tab0", "tab1", "tab2"), ["58,5,20,12", "172,7,23,10", "140,7,24,10"]);
});

test("action widgets flank the tabs", async () => {
  const shot = await shoot(
    notebook({ actionStart: button({ id: "start" }), actionEnd: button({ id: "end" }) }, page(0)),
  );
  assert.equal(shot.rects("start", "tab0", "end"), ["0,2,10,18", "17,5,22,12", "54,2,10,18"]);
});

test("the arrow back is dead on the first page", async () => {
  const shot = await shoot(notebook({ ...crowded, part: "forward", state: "prelight" }, ...pages(6)));
  assert.equal(shot.drawn("notebook"), [
    "box_gap normal out 0,20,150,34 top 16,39",
    "arrow insensitive etched-in left 0,2,16,16",
    "arrow prelight out right 134,2,16,16",
  ]);
});

test("the strip scrolls to the current page", async () => {
  const shot = await shoot(notebook({ ...crowded, page: 4 }, ...pages(6)));
  assert.equal(shot.drawn("tab"), [
    "extension active out 53,2,41,18 bottom",
    "extension active out 16,2,39,18 bottom",
    "extension normal out 92,0,42,20 bottom",
  ]);
});

test("pages with no tab are numbered", async () => {
  const shot = await shoot(notebook({ focused: true }, page(0, { tab: undefined }), page(1, { tab: undefined })));
  assert.equal(shot.texts(), ["Page 1", "Page 2"]);
  assert.equal(shot.drawn("tab"), [
    "extension active out 53,2,55,25 bottom",
    "extension normal out 0,0,55,27 bottom",
    "focus normal 4,4,47,21",
  ]);
});

test("without tabs there is a plain box", async () => {
  const shot = await shoot(notebook({ showTabs: false }, ...pages(2)));
  assert.equal(shot.rects("tab0", "page0"), ["2,2,60,30"]);
  assert.equal(shot.drawn("notebook"), ["box normal out 0,0,64,34"]);
});

test("a page given as text, as in GtkBuilder, is ignored", async () => {
  const shot = await shoot(notebook({ page: "1" }, ...pages(2)));
  assert.equal(shot.rects("page0", "page1"), ["2,22,60,30"]);
});

test("a page that does not exist is refused", async () => {
  assert.is(
    await refusal(notebook({ page: 2 }, ...pages(2))),
    'GtkNotebook: "page" is 2, but must be a visible page from 0 to 1',
  );
});

test("a bare widget is no page", () => {
  assert.throws(() => notebook({}, block("a", 1, 1)), /each page of a notebook must be \{ tab, content \}/);
});

test.run();
