import { test } from "uvu";
import * as assert from "uvu/assert";
import { hpaned, vpaned } from "../../../../../harness/app/index.ts";
import { block, refusal, shoot } from "./support.ts";

test("the first pane keeps its size", async () => {
  const shot = await shoot(hpaned({ widthRequest: 100 }, block("a", 20, 10), block("b", 30, 10)));
  assert.equal(shot.rects("a", "b"), ["0,0,20,10", "25,0,75,10"]);
  assert.equal(shot.drawn("paned"), ["handle normal none vertical 20,0,5,10"]);
});

test("panes that both resize share in proportion", async () => {
  const shot = await shoot(vpaned({ heightRequest: 100 }, block("a", 10, 20, { resize: true }), block("b", 10, 30)), {
    style: "GtkPaned::handle-size = 9",
  });
  assert.equal(shot.rects("a", "b"), ["0,0,10,36", "0,45,10,55"]);
});

test("a pane that may not shrink limits the position", async () => {
  const shot = await shoot(
    hpaned({ widthRequest: 100, position: 90 }, block("a", 20, 10), block("b", 30, 10, { shrink: false })),
    { direction: "rtl" },
  );
  assert.equal(shot.rects("a", "b"), ["35,0,65,10", "0,0,30,10"]);
});

test("a pane with no room is not shown", async () => {
  const shot = await shoot(hpaned({ position: 0 }, block("a", 20, 10), block("b", 30, 10)));
  assert.equal(shot.rects("a", "b"), ["5,0,50,10"]);
});

test("hovering the handle leaves the panes alone", async () => {
  const shot = await shoot(hpaned({ part: "handle", state: "prelight" }, block("a", 20, 10), block("b", 30, 10)));
  assert.equal(shot.states("a"), ["normal"]);
  assert.equal(shot.drawn("paned"), ["handle prelight none vertical 20,0,5,10"]);
});

test("a focused handle is selected", async () => {
  const shot = await shoot(vpaned({ focused: true }, block("a", 20, 10), block("b", 30, 10)));
  assert.equal(shot.drawn("paned"), ["handle selected none horizontal 0,10,30,5"]);
});

test("an unknown part is refused", async () => {
  assert.is(
    await refusal(hpaned({ part: "grip", state: "prelight" })),
    'GtkHPaned: "part" is "grip", but must be one of handle',
  );
});

test.run();
