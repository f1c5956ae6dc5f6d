import { test } from "uvu";
import * as assert from "uvu/assert";
import { inWindow, widget } from "../../gtk2/lint/support.ts";
import { lintOf } from "./support.ts";

const RULES = ["negative-size", "low-contrast", "invisible-separator", "same-state"];
const BASE = "window { color: #000; background-color: #fff; }";
const LABEL = widget("GtkLabel", { label: "Sample" });

/** The findings of one rule. `lines` start on line 2. */
function judged(rule, lines, content = "") {
  const levels = Object.fromEntries(RULES.filter((other) => other !== rule).map((other) => [other, "off"]));
  return lintOf({ "gtk-3.0/gtk.css": [BASE, ...lines].join("\n") }, { scene: inWindow(content), levels });
}

test("low-contrast names both colours and their lines", async () => {
  assert.equal(await judged("low-contrast", ["label { color: #ccc; }"], LABEL), {
    found: ["2 low-contrast"],
    messages: [
      "text in #cccccc (color) on #ffffff (background-color at gtk-3.0/gtk.css:1:23) has a contrast of 1.60, and needs 2: window.background > label in the scene gtk3.a",
    ],
  });
});

test("low-contrast blames a background that is set nearer than the colour", async () => {
  const dark = ["button { background-image: image(#111); }"];
  assert.equal((await judged("low-contrast", dark, widget("GtkButton", { label: "Sample" }))).found, [
    "2 low-contrast",
  ]);
});

test("dimmed text may be faint but must be there, and a shadow counts", async () => {
  const found = async (css) => (await judged("low-contrast", [`label { ${css} }`], LABEL)).found;
  assert.equal(await found("color: #000; opacity: 0.2;"), []);
  assert.equal(await found("color: #000; opacity: 0.02;"), ["2 low-contrast"]);
  assert.equal(await found("color: rgba(119, 119, 119, 0.6); background-color: #f40303;"), []);
  assert.equal(await found("color: #fff; text-shadow: 0 1px #000;"), []);
});

test("a part of a disabled widget may be faint, though it has no state of its own", async () => {
  const bar = (sensitive) => widget("GtkScale", { sensitive, "width-request": 80, digits: 3 });
  const found = async (sensitive) => (await judged("low-contrast", ["value { color: #ccc; }"], bar(sensitive))).found;
  assert.equal([await found(true), await found(false)], [["2 low-contrast"], []]);
});

test("invisible-separator leaves out one that is meant to be a gap", async () => {
  const found = async (color) => {
    const css = [`separator { min-height: 1px; min-width: 9px; background-color: ${color}; }`];
    return (await judged("invisible-separator", css, widget("GtkSeparator"))).found;
  };
  assert.equal(
    [await found("#fff"), await found("#888"), await found("transparent")],
    [["2 invisible-separator"], [], []],
  );
});

test("same-state finds a focus mark that is gone or faint, and lets a tint pass", async () => {
  const { found, messages } = await judged("same-state", [
    "* { outline: 1px solid #f00; outline-offset: -1px; } *:disabled { color: #888; }",
    "check, radio, slider { min-width: 9px; min-height: 9px; } slider, :checked, :selected, selection { background-color: currentColor; }",
    "checkbutton { outline-style: none; } radiobutton { outline-style: none; } radiobutton:focus { background: #eee; }",
    "switch slider { outline-color: #111; }",
    "row:selected { background-color: #fff; }",
  ]);
  assert.equal(found, ["4 same-state", "5 same-state", "6 same-state"]);
  assert.match(messages[2], "a selected widget looks the same as a plain one: GtkListBoxRow");
  assert.is(messages[0], "with outline-style: none, a focused widget looks the same as a plain one: GtkCheckButton");
  assert.match(messages[1], /^with outline-color: #111, the focus can hardly be seen.*: GtkSwitch$/);
});

test("same-state says that an outline lacks its width, and blames no line for a selection without a rule", async () => {
  const { found, messages } = await judged("same-state", [
    "* { outline-style: dashed; }",
    "entry { background: #eee; }",
  ]);
  assert.match(messages[found.indexOf("2 same-state")], "with outline-style: dashed and no outline-width, a focused");
  assert.match(messages.join("\n"), /no rule for that state, a selected .*GtkEntry/);
});

test("negative-size finds a node whose edges need more room than it gets", async () => {
  const paned = widget("GtkPaned", { valign: "start" }, `${LABEL}</child><child>${LABEL}`);
  const css = (margin) => [`label { margin: ${margin}px 0; }`, "separator { margin: 6px; padding: 1px; }"];
  const { found, messages } = await judged("negative-size", css(-20), paned);
  assert.equal(found, ["3 negative-size"]);
  assert.match(messages[0], /^with margin: 6px, a separator's content has a height of -1\d pixels/);
  assert.equal((await judged("negative-size", css(0), paned)).found, []);
});

test("negative-size finds a scrollbar that is shorter than its parts", async () => {
  const policies = { "hscrollbar-policy": "always", "vscrollbar-policy": "always", "overlay-scrolling": false };
  const scrolled = widget("GtkScrolledWindow", { "width-request": 200, "height-request": 110, ...policies });
  const css = (length) => [
    "scrollbar.horizontal slider { min-height: 30px; }",
    `scrollbar.vertical slider { min-height: ${length}px; min-width: 9px; }`,
  ];
  assert.equal((await judged("negative-size", css(100), scrolled)).found, ["3 negative-size"]);
  assert.equal((await judged("negative-size", css(40), scrolled)).found, []);
});

test.run();
