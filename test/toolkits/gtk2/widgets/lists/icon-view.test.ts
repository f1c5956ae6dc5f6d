import { test } from "uvu";
import * as assert from "uvu/assert";
import { iconView } from "../../../../../harness/app/index.ts";
import { show } from "./summary.ts";

const rows = [["One"], { values: ["Two"], selected: true }, ["The third"]];
const size = { widthRequest: 200, heightRequest: 120 };

test("items wrap into rows", async () => {
  assert.equal((await show(iconView({ rows, focused: true, ...size }))).paints(/icon_view|^layout/), [
    "layout cellrenderertext normal One 15,15,26,17",
    "flat_box icon_view_item selected 89,7,74,33",
    "layout cellrenderertext selected Two 97,15,25,17",
    "focus icon_view normal 88,6,76,35",
    "layout cellrenderertext normal The third 15,56,58,17",
  ]);
});

test("a wide item spans columns", async () => {
  const marked = ["One", "Two", "The third"].map((text) => ({ values: [text], selected: true }));
  assert.equal((await show(iconView({ rows: marked, itemWidth: 45, ...size }))).paints(/icon_view/), [
    "flat_box icon_view_item selected 7,7,45,33",
    "flat_box icon_view_item selected 60,7,45,33",
    "flat_box icon_view_item selected 7,48,96,33",
  ]);
});

test("right to left", async () => {
  assert.equal((await show(iconView({ rows, ...size }), { direction: "rtl" })).paints(/^layout/), [
    "layout cellrenderertext normal One 137,15,26,17",
    "layout cellrenderertext active Two 56,15,25,17",
    "layout cellrenderertext normal The third 105,56,58,17",
  ]);
});

test.run();
