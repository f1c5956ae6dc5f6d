import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodePng } from "../../../../../harness/graphics/images/formats/png.ts";
import { builtin } from "../../../../../harness/toolkits/gtk2/engines/builtin/index.ts";
import { fingerprint, fixture } from "../../../../graphics/images/support.ts";
import { paintWithBlock } from "../inline.ts";
import { stepOf, testAgainstRecording } from "../recording.ts";
import { paintSheet } from "../sheet.ts";
import { BUILTIN_CASES } from "./cases.ts";

testAgainstRecording(test, BUILTIN_CASES);

function readsOf(given) {
  const [{ style }] = paintSheet({ ...BUILTIN_CASES, steps: [stepOf(given)] }).widgets;
  return [...style.reads.keys()].filter((key) => key !== "engine").sort();
}

test("reads only the colours that it draws", () => {
  assert.equal(readsOf({ function: "check", shadow: "out" }), ["base[NORMAL]", "fg[NORMAL]"]);
  assert.equal(readsOf({ function: "shadow", shadow: "none" }), []);
});

test("an entry or a row takes the bg_pixmap only where its base colour equals bg on the screen", () => {
  const fillOf = (detail, lines) => {
    const after = `style "s" { bg[NORMAL] = "#cccccc" bg_pixmap[NORMAL] = "rgb-8.png" ${lines} }`;
    const fills = [];
    const given = { function: "flat_box", detail, state: "normal", type: "GtkTreeView" };
    const { style, widgets } = paintWithBlock("", "", given, { after });
    const canvas = { fillRect: () => fills.push("colour") };
    builtin.draw.flat_box(stepOf(given).call, {
      canvas,
      style,
      widget: widgets[0],
      background: () => fills.push("pixmap"),
    });
    return fills.join();
  };
  assert.is(fillOf("entry_bg", 'base[NORMAL] = "#cc01cc01cc01"'), "pixmap");
  assert.is(fillOf("entry_bg", 'base[NORMAL] = "#cdcccc"'), "colour");
  assert.is(fillOf("cell_even", 'base[NORMAL] = "#cccccc"'), "pixmap");
  assert.is(fillOf("cell_even", 'GtkTreeView::even-row-color = "#cccccc"'), "colour");
});

test("dims an insensitive icon, and brightens a hovered one", () => {
  const icon = decodePng(fixture("rgba-8.png"));
  assert.is(fingerprint(builtin.iconInState(icon, "insensitive")), "9x5 rgba b41b610903c2");
  assert.is(fingerprint(builtin.iconInState(icon, "prelight")), "9x5 rgba 7c939b81a5cf");
  assert.is(builtin.iconInState(icon, "active"), icon);
});

test.run();
