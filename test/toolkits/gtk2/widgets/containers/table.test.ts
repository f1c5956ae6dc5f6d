import { test } from "uvu";
import * as assert from "uvu/assert";
import { button, stateGrid, table } from "../../../../../harness/app/index.ts";
import { block, refusal, shoot } from "./support.ts";

test("spare room goes to expanding columns, the remainder to the last", async () => {
  const shot = await shoot(
    table(
      { widthRequest: 101, columnSpacing: 3, borderWidth: 2 },
      block("a", 10, 10),
      block("b", 10, 10, { leftAttach: 1, xOptions: ["fill"] }),
      block("c", 10, 10, { leftAttach: 2 }),
    ),
  );
  assert.equal(shot.rects("a", "b", "c"), ["2,2,40,10", "45,2,10,10", "58,2,41,10"]);
});

test("a wide child stretches only the columns that expand", async () => {
  const shot = await shoot(
    table(
      {},
      block("a", 10, 10, { xOptions: ["fill"] }),
      block("b", 10, 10, { leftAttach: 1 }),
      block("wide", 55, 10, { topAttach: 1, rightAttach: 2 }),
    ),
  );
  assert.equal(shot.rects("a", "b", "wide"), ["0,0,10,10", "10,0,45,10", "0,10,55,10"]);
});

test("only columns that may shrink do", async () => {
  const shot = await shoot(
    table(
      { widthRequest: 50 },
      block("a", 40, 10, { xOptions: ["shrink", "fill"] }),
      block("b", 40, 10, { leftAttach: 1 }),
      block("c", 9, 10, { leftAttach: 2, xOptions: ["shrink", "fill"] }),
    ),
  );
  assert.equal(shot.rects("a", "b", "c"), ["0,0,9,10", "9,0,40,10", "49,0,1,10"]);
});

test("a homogeneous table mirrors its equal columns", async () => {
  const shot = await shoot(
    table(
      { homogeneous: true, nColumns: 3 },
      block("a", 10, 10, { xOptions: [], yPadding: 3 }),
      block("b", 25, 10, { leftAttach: 1 }),
    ),
    { direction: "rtl" },
  );
  assert.equal(shot.rects("a", "b"), ["58,3,10,10", "25,0,25,16"]);
});

test("a state grid labels its rows and columns", async () => {
  const shot = await shoot(
    stateGrid({ Go: (state) => button({ label: "Go", ...state }) }, { states: ["normal", "active", "insensitive"] }),
  );
  assert.equal(shot.states("GtkButton"), ["insensitive", "active", "normal"]);
  assert.equal(shot.texts(), ["Go", "Go", "Go", "Go", "insensitive", "active", "normal"]);
});

test("an absurd row is refused", async () => {
  assert.is(
    await refusal(table({}, block("a", 1, 1, { topAttach: 5000 }))),
    'packing of GtkDrawingArea: "top-attach" is 5000, but must be from 0 to 1000',
  );
});

test.run();
