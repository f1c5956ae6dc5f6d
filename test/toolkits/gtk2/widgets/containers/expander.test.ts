import { test } from "uvu";
import * as assert from "uvu/assert";
import { expander } from "../../../../../harness/app/index.ts";
import { block, shoot } from "./support.ts";

test("a closed expander hides its child", async () => {
  const shot = await shoot(expander({ label: block("caption", 30, 20) }, block("a", 90, 10)));
  assert.equal(shot.rects("GtkExpander", "caption", "a"), ["0,0,48,24", "16,2,30,20"]);
  assert.equal(shot.drawn("expander"), ["expander normal collapsed 7,12,0,0"]);
});

test("an open one shows it below the spacing", async () => {
  const shot = await shoot(
    expander({ label: block("caption", 30, 20), expanded: true, spacing: 4 }, block("a", 90, 10)),
    { direction: "rtl" },
  );
  assert.equal(shot.rects("caption", "a"), ["44,2,30,20", "0,28,90,10"]);
  assert.equal(shot.drawn("expander"), ["expander normal expanded 83,12,0,0"]);
});

test("the pointer lights the header alone", async () => {
  const shot = await shoot(
    expander({ label: "More", expanded: true, part: "header", state: "prelight" }, block("a", 90, 10)),
  );
  assert.equal(shot.states("GtkLabel", "a"), ["prelight", "normal"]);
  assert.equal(shot.drawn("expander"), [
    "flat_box prelight etched-out 0,0,90,21",
    "expander prelight expanded 7,10,0,0",
  ]);
});

test("exterior focus goes round the arrow too", async () => {
  const shot = await shoot(expander({ label: "More", focused: true }), { style: "GtkWidget::interior-focus = 0" });
  assert.equal(shot.drawn("expander"), ["expander normal collapsed 9,12,0,0", "focus normal 0,0,51,21"]);
});

test.run();
