import { test } from "uvu";
import * as assert from "uvu/assert";
import { column, scrolledWindow, toggleCell, treeView } from "../../../../../harness/app/index.ts";
import { show, styled } from "./summary.ts";

const rows = [["One"], { values: ["Two"], selected: true }];
const tree = [
  { values: ["Top"], expanded: true, children: [{ values: ["Shut"], expander: "prelight", children: [["Unseen"]] }] },
];
const three = () => [column({ sort: "ascending" }), column({}), column({})];

test("details tell of rules, parity and sorting", async () => {
  assert.equal((await show(treeView({ rows, rulesHint: true }, ...three()))).paints(/cell_/), [
    "flat_box cell_even_ruled_sorted normal 0,27,34,25",
    "flat_box cell_even_ruled normal 34,27,34,25",
    "flat_box cell_even_ruled normal 68,27,34,25",
    "flat_box cell_odd_ruled_sorted selected 0,52,34,25",
    "flat_box cell_odd_ruled selected 34,52,34,25",
    "flat_box cell_odd_ruled selected 68,52,34,25",
  ]);
});

test("row-ending-details count from the left", async () => {
  const options = { ...styled("GtkTreeView::row-ending-details = 1"), direction: "rtl" };
  assert.equal((await show(treeView({ rows: [["One"]], focused: true }, ...three()), options)).paints(/cell_|^focus/), [
    "flat_box cell_even_start normal 0,27,34,25",
    "flat_box cell_even_middle normal 34,27,34,25",
    "flat_box cell_even_sorted_end normal 68,27,34,25",
    "focus treeview-right normal 0,27,102,25",
  ]);
});

test("selected text is active without the focus", async () => {
  const text = async (focused) => (await show(treeView({ rows, focused }, column({})))).paints(/Two/);
  assert.equal(await text(false), ["layout cellrenderertext active Two 4,56,25,17"]);
  assert.equal(await text(true), ["layout cellrenderertext selected Two 4,56,25,17"]);
});

test("a toggle moves the focus ring into a cell", async () => {
  assert.equal((await show(treeView({ rows, focused: true }, column({}), column({}, toggleCell())))).paints(/^focus/), [
    "focus treeview selected 1,53,31,23",
  ]);
});

test("an empty view rings its whole area", async () => {
  assert.equal(
    (await show(treeView({ focused: true, heightRequest: 60 }, column({ title: "Name" })))).paints(/^focus/),
    ["focus normal 1,28,47,31"],
  );
});

test("expanders and indents", async () => {
  assert.equal(
    (await show(treeView({ rows: tree, levelIndentation: 3 }, column({})))).paints(/^expander|cellrenderer/),
    [
      "layout cellrenderertext normal Top 20,31,22,17",
      "expander treeview normal expanded 7,39,0,0",
      "layout cellrenderertext normal Shut 39,56,29,17",
      "expander treeview prelight collapsed 23,64,0,0",
    ],
  );
});

test("expanders from right to left", async () => {
  assert.equal((await show(treeView({ rows: tree }, column({})), { direction: "rtl" })).paints(/^expander/), [
    "expander treeview normal expanded 60,39,0,0",
    "expander treeview prelight collapsed 44,64,0,0",
  ]);
});

test("expanding columns share the spare room", async () => {
  const columns = [
    column({ expand: true }),
    column({ fixedWidth: 20, state: "active" }),
    column({ expand: true, minWidth: 70 }),
  ];
  assert.equal((await show(treeView({ rows, widthRequest: 200 }, ...columns))).paints(/^box button/), [
    "box button normal 0,0,72,27",
    "box button active 72,0,20,27",
    "box button normal 92,0,108,27",
  ]);
});

test("a setting turns the sort mark", async () => {
  const sorted = treeView({ rows }, column({ title: "Name", sort: "ascending" }));
  assert.equal((await show(sorted, { gtkrc: "gtk-alternative-sort-arrows = 1" })).paints(/^arrow/), [
    "arrow arrow normal up 50,8,10,10",
  ]);
});

test("right to left starts scrolled to the right", async () => {
  const wide = treeView({ rows, headersVisible: false }, column({ fixedWidth: 300 }));
  const view = scrolledWindow({ widthRequest: 120, heightRequest: 80 }, wide);
  assert.equal((await show(view, { direction: "rtl" })).paints(/cell_/), [
    "flat_box cell_even normal -180,50,300,11",
    "flat_box cell_even normal -180,0,300,25",
    "flat_box cell_odd selected -180,25,300,25",
  ]);
});

test.run();
