import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  cellView,
  column,
  fromColumn,
  progressCell,
  textCell,
  toggleCell,
  treeView,
} from "../../../../../harness/app/index.ts";
import { builder, show } from "./summary.ts";

test("progress text changes colour at the bar's end", async () => {
  assert.equal((await show(cellView({}, progressCell({ value: 30, width: 100 })))).paints(/^(box|layout)/), [
    "box normal 0,0,100,17",
    "box bar selected 0,0,30,17",
    "layout progressbar selected 30 % 33,0,33,17",
    "layout progressbar normal 30 % 33,0,33,17",
  ]);
});

test("a pulsing block turns back", async () => {
  assert.equal((await show(cellView({}, progressCell({ pulse: 15, width: 100 })))).paints(/bar/), [
    "box bar selected 60,0,20,17",
  ]);
});

test("toggles and radios", async () => {
  const cells = [toggleCell(), toggleCell({ radio: true, activatable: false, indicatorSize: 9 })];
  assert.equal((await show(cellView({}, ...cells))).paints(/cell/), [
    "check cellcheck normal 2,2,13,13",
    "option cellradio insensitive 19,4,9,9",
  ]);
});

test("numbers and flags become text", async () => {
  const cells = [0, 1, 2].map((index) => textCell({ text: fromColumn(index) }));
  assert.equal((await show(treeView({ rows: [[7, 0.5, true]] }, column({}, ...cells)))).paints(/cellrenderer/), [
    "layout cellrenderertext normal 7 4,31,8,17",
    "layout cellrenderertext normal 0.500000 18,31,60,17",
    "layout cellrenderertext normal TRUE 84,31,35,17",
  ]);
});

test("markup and ellipsis", async () => {
  const cells = [
    textCell({ markup: "<b>Bold</b>" }),
    textCell({ text: "Far too long", ellipsize: "end", widthChars: 6 }),
  ];
  assert.equal((await show(cellView({}, ...cells))).paints(/^layout/), [
    "layout cellrenderertext normal Bold 2,2,34,17",
    "layout cellrenderertext normal Far too long 40,2,42,17",
  ]);
});

test("an accelerator is spelled out", async () => {
  const cell =
    '<object class="GtkCellRendererAccel" id="cell"><property name="accel_key">115</property><property name="accel_mods">GDK_CONTROL_MASK</property></object>';
  assert.equal((await show(builder("GtkCellView", `<child>${cell}</child>`))).paints(/^layout/), [
    "layout cellrenderertext normal Ctrl+S 2,2,42,17",
  ]);
});

test.run();
