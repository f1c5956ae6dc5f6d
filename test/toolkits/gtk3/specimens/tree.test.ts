import { test } from "uvu";
import * as assert from "uvu/assert";
import { sheetFor } from "../../../../harness/toolkits/gtk3/specimens/sheet-names.ts";
import { formatSubject, parseSubject } from "../../../../harness/toolkits/gtk3/specimens/subject.ts";
import { treeFor } from "../../../../harness/toolkits/gtk3/specimens/tree.ts";
import { themeFor } from "../css/support.ts";

const tree = (selector, variant = {}) =>
  treeFor(themeFor(`${selector} { color: red }`).sheet.rules[0].selector, variant);
const nodes = (selector, variant) => tree(selector, variant).nodes.map(String).join(" ");

test("nodes get their names, ids, classes and states", () => {
  assert.is(nodes("#Dock > row.a:not(.b):hover"), "widget#Dock:dir(ltr) row.a:hover:dir(ltr)");
  assert.is(nodes("row:disabled label"), "row:disabled:dir(ltr) label:disabled:dir(ltr)");
});

test("the whole window shares the focus and the direction, and the selector goes before the variant", () => {
  assert.is(String(tree("row label:backdrop:dir(rtl)").root), "window.background:backdrop:dir(rtl)");
  assert.is(nodes("row", { backdrop: true, direction: "rtl" }), "row:backdrop:dir(rtl)");
  assert.is(nodes("row:not(:backdrop):dir(ltr)", { backdrop: true, direction: "rtl" }), "row:dir(ltr)");
});

test("a leading window is the root", () => {
  assert.is(String(tree("dialog.csd:not(.background) box").root), "dialog.csd:dir(ltr)");
});

test("a node has the siblings that its position needs", () => {
  const place = (selector) => {
    const { before, after } = tree(selector).nodes.at(-1).place;
    return [before, after];
  };
  assert.equal(place("row"), [1, 1]);
  assert.equal(place("row:only-child"), [0, 0]);
  assert.equal(place("row:first-child:not(:only-child)"), [0, 1]);
  assert.equal(place("row:nth-child(5):nth-last-child(3)"), [4, 2]);
  assert.equal(place("list > a:first-child + b ~ c:last-child"), [2, 0]);
});

test("a selector that contradicts itself has no tree", () => {
  for (const selector of ["row.a:not(.a)", "row:first-child:nth-child(2)"]) assert.is(tree(selector), undefined);
});

test("an application's name chooses the sheet, and else the leading node", () => {
  const selectors = ["window.nautilus-window row", "#XfcePanelWindow", ".budgie-panel button", "scale slider", ".x"];
  assert.equal(selectors.map(sheetFor), ["file-managers", "xfce", "budgie", "gtk-controls", "other"]);
});

test("a specimen's text reads back, and other texts are passed over", () => {
  const subjects = [
    { kind: "rule", selector: "a > b" },
    { kind: "property", name: "-A-b 100%", selector: "a b" },
    { kind: "color", name: "wm_title" },
  ];
  assert.equal(subjects.map(formatSubject).map(parseSubject), subjects);
  assert.equal(["", "tile 1", "color %"].map(parseSubject), [undefined, undefined, undefined]);
});

test.run();
