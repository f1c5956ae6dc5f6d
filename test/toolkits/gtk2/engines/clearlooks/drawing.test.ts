import { test } from "uvu";
import * as assert from "uvu/assert";
import { clearlooks } from "../../../../../harness/toolkits/gtk2/engines/clearlooks/index.ts";
import { paintWithBlock } from "../inline.ts";
import { readsOf, testSmoothedRecording } from "../smoothed.ts";
import { CLEARLOOKS_CASES } from "./cases.ts";

testSmoothedRecording(test, CLEARLOOKS_CASES);

const BUTTON = { function: "box", detail: "button" };
const svgOf = (block, given) => paintWithBlock("clearlooks", block, given).svg;

test("a menu reads only its colour and the contrast", () => {
  const reads = readsOf("clearlooks", "", { function: "box", detail: "menu", type: "GtkMenu" });
  assert.equal(reads, ["bg[NORMAL]", "clearlooks.contrast"]);
});

test("only the shiny styles read toolbarstyle", () => {
  const toolbar = { function: "box", detail: "toolbar", type: "GtkToolbar" };
  assert.not.ok(readsOf("clearlooks", "", toolbar).includes("clearlooks.toolbarstyle"));
  assert.ok(readsOf("clearlooks", "style = GUMMY", toolbar).includes("clearlooks.toolbarstyle"));
});

test("a plain button does not read the selection's colour", () => {
  for (const style of ["CLASSIC", "GLOSSY", "INVERTED", "GUMMY"])
    assert.not.ok(readsOf("clearlooks", `style = ${style}`, BUTTON).includes("bg[SELECTED]"), style);
});

test("the radius stops at 10", () => {
  assert.is(svgOf("radius = 40.0", BUTTON), svgOf("radius = 10.0", BUTTON));
  assert.is.not(svgOf("radius = 4.0", BUTTON), svgOf("radius = 10.0", BUTTON));
});

test("a hint makes any widget that kind of thing", () => {
  const entry = { function: "shadow", detail: "entry", type: "GtkEntry" };
  assert.is(svgOf('hint = "spinbutton"', entry), svgOf("", { ...entry, type: "GtkSpinButton" }));
  assert.is.not(svgOf('hint = "spinbutton"', entry), svgOf("", entry));
});

test("any hint ends the guessing", () => {
  assert.is(svgOf('hint = "other"', { ...BUTTON, within: ["GtkTreeView"] }), svgOf("", BUTTON));
});

test("disable_focus leaves the focus out", () => {
  assert.equal(readsOf("clearlooks", "disable_focus = TRUE", { function: "focus" }), ["clearlooks.disable_focus"]);
});

test("a progress bar's clip grows at its free ends, and the focus has none", () => {
  const area = { x: 5, y: 5, width: 10, height: 10 };
  const clip = (call, pulsing) =>
    clearlooks.clipOf(
      { ...call, area },
      { isA: () => true, direction: "rtl", facts: { progress: { orientation: "left-to-right", pulsing } } },
    );
  assert.equal(clip({ function: "box", detail: "bar" }, false), { ...area, x: 4, width: 11 });
  assert.equal(clip({ function: "box", detail: "bar" }, true), { ...area, x: 4, width: 12 });
  assert.is(clip({ function: "focus" }), undefined);
  assert.is(clip(BUTTON), area);
});

test.run();
