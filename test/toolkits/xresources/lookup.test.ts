// Values are as libX11's XrmGetResource gives them.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { explainFrame } from "../../../harness/toolkits/xresources/explain.ts";
import { ask, load } from "./support.ts";

const FONT = ["emacs.pane.menubar.font", "Emacs.Form.XlwMenu.Font"];
/** The strongest first. */
const RANKED = [
  "emacs.pane.menubar.font",
  "emacs.pane.menubar*font",
  "emacs.pane.menubar.Font",
  "emacs.pane.XlwMenu.font",
  "emacs.pane.?.font",
  "emacs.pane*font",
  "emacs*pane*font",
  "emacs.Form*font",
  "emacs*Font",
  "Emacs.pane.menubar.font",
  "?*font",
  "*menubar.font",
  "*font",
];

test("the order of the lines does not matter", () => {
  const property = fc.property(fc.shuffledSubarray(RANKED, { minLength: 1 }), (specifiers) => {
    const { value, losers } = ask(specifiers.map((each) => `${each}: ${each}`).join("\n"), ...FONT);
    assert.equal(
      [value, ...losers.map(({ text }) => text)],
      RANKED.filter((each) => specifiers.includes(each)),
    );
  });
  fc.assert(property, { seed: 9 });
});

test("lines that do not match", () => {
  const text = ["emacs.font", "pane.menubar.font", "*menubar", "emacs.pane.menubar.?", "*FONT", "?.?.font", "*font.x"];
  assert.is(ask(text.map((each) => `${each}: 1`).join("\n"), ...FONT).value, null);
});

test("says why each line lost", () => {
  const { losers } = ask(
    "*font: 1\nEmacs*font: 2\nemacs*pane*font: 3\nemacs.pane*font: 4\nemacs.pane*font: 5",
    ...FONT,
  );
  assert.equal(
    losers.map(({ line, reason }) => `${line} ${reason}`),
    [
      "4 a later line sets the same",
      '3 it has "*" before "pane", where the winner has "."',
      '2 it matches "emacs" by the class, and the winner by the name',
      '1 it skips "emacs", which the winner matches',
    ],
  );
});

test("libX11 lets a tight line float when a longer one starts alike", () => {
  const path = ["a.menu.b.font", "A.Menu.B.Font"];
  assert.is(ask("menu*font: 1\n*x.y: 2", ...path).value, null);
  assert.is(ask("menu*font: 1\n*x.y: 2\nmenu.p.q: 3\n*menu*font: 4", ...path).value, "1");
});

test("-xrm replaces an equal line, and loses to a closer one", () => {
  const xrm = ["Emacs.font: new\n*background: new"];
  const text = "Emacs.font: old\nEmacs.background: old";
  assert.equal(
    ["font", "background"].map((name) => ask(text, `emacs.${name}`, undefined, { xrm }).value),
    ["new", "old"],
  );
});

test("classes default to Emacs's own", () => {
  assert.is(ask("", "emacs.pane.menubar.arrowSpacing").class, "Emacs.Paned.XlwMenu.Margin");
  assert.is(
    ask("", "mail.region.attributeBackground", undefined, { programName: "mail" }).class,
    "Emacs.Face.AttributeBackground",
  );
});

test("tells when Emacs's own line wins in the end", () => {
  const { value, note } = ask("*background: red", "emacs.pane.menubar.background");
  assert.equal([value, note], ["red", "a Lucid Emacs uses its own *XlwMenu*background: grey75"]);
});

test("resolves what does not show", () => {
  const set = explainFrame(load("Emacs.Title: Notes\n*useXIM: off")).filter(({ value }) => value !== null);
  assert.equal(
    set.map(({ resource }) => resource),
    ["emacs.iconName", "emacs.title", "emacs.useXIM"],
  );
});

test("refuses a question that is no path", () => {
  assert.throws(() => ask("", "emacs*font"), /must be words joined by "."/);
  assert.throws(() => ask("", "emacs.font", "Font"), /--resource has 2 parts and --class 1/);
});

test.run();
