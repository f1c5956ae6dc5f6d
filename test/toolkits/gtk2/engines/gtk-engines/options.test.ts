import { test } from "uvu";
import * as assert from "uvu/assert";
import { edgeOf } from "../../../../../harness/toolkits/gtk2/engines/hc/options.ts";
import { SLIDER_MARK, STEPPER_MARK } from "../../../../../harness/toolkits/gtk2/engines/thinice/options.ts";
import { paintWithBlock } from "../inline.ts";

const svgOf = (engine, block, given) => paintWithBlock(engine, block, given).svg;

test("hcengine forces a thickness into its range", () => {
  const edges = ["", "= 4", "= 0", "= -3", "= 99", "= 1.5"].map((value) =>
    edgeOf(paintWithBlock("hcengine", value && `edge_thickness ${value}`).style),
  );
  assert.equal(edges, [2, 4, 1, 1, 25, 2]);
});

test("hcengine has its own shades, and no background image", () => {
  const after = 'style "s" { bg[NORMAL] = "#c04080" bg_pixmap[NORMAL] = "rgb-8.png" }';
  const { style } = paintWithBlock("hcengine", "", undefined, { after });
  assert.equal(style.light("normal"), { red: 0xffff, green: 0xc03f, blue: 0xffff });
  assert.equal(style.dark("normal"), { red: 0x40c0, green: 0, blue: 0x0080 });
  assert.is(style.bgPixmap("normal"), undefined);
});

test("thinice's switches set the marks, and the later statement wins", () => {
  const { style } = paintWithBlock("thinice", "mark_type1 = DOT scrollbar_marks = FALSE scroll_button_marks = TRUE");
  assert.equal([style.option(SLIDER_MARK), style.option(STEPPER_MARK)], ["NOTHING", "SLASH"]);
});

test("thinice's sliders are plain rectangles unless a block says otherwise", () => {
  const slider = { function: "slider", orientation: "horizontal" };
  assert.is(svgOf("thinice", "", slider), svgOf("thinice", "rect_scrollbar = TRUE mark_type1 = NOTHING", slider));
  assert.is.not(svgOf("thinice", "", slider), svgOf("thinice", "rect_scrollbar = FALSE", slider));
});

test("industrial takes a whole number as its contrast", () => {
  assert.is(svgOf("industrial", "contrast = 2"), svgOf("industrial", "contrast = 2.0"));
  assert.is.not(svgOf("industrial", "contrast = 2"), svgOf("industrial", ""));
});

test("mist refuses any option", () => {
  assert.equal(paintWithBlock("mist", "").complaints, []);
  assert.match(paintWithBlock("mist", "radius = 1").complaints[0], /^2: unknown-engine-option: .*no option "radius"/);
});

test("redmond95 and crux-engine pass over their blocks", () => {
  for (const engine of ["redmond95", "crux-engine"]) assert.equal(paintWithBlock(engine, "a { b } = 1").complaints, []);
});

test.run();
