import fc from "fast-check";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { snapshotValues } from "../../../../harness/analysis/blame/dependencies.ts";
import { parseEntries } from "../../../../harness/model/entry.ts";
import { formatSelector, respelt, trySelector } from "../../../../harness/toolkits/gtk3/record/selector-text.ts";
import { dotPng } from "../../../support/project.ts";
import { draw } from "./support.ts";

const HOVER = ".dock button:hover { color: white; min-width: 2em }\n";
const ACTIVE = ".dock button:active { color: blue }\n";
const TRAY = ".tray { border: 1px solid red; border-top-color: blue }\n";
const CSS = `@define-color ink #102030;
@define-color spare shade(@ink, 1.1);
.one,
.two > label,
.three { color: @ink; transition: all 200ms }
${HOVER}${ACTIVE}${TRAY}.logo { background-image: -gtk-scaled(url("a.png"), url("a@2.png")) }
.mark { -gtk-icon-source: -gtk-recolor(url("m.svg")); opacity: 0.1; opacity: 0.5 }
@keyframes blink { from { opacity: 0 }
  to { opacity: 1 } }
@binding-set Keys { bind "<ctrl>a" { "select-all" (1) }; }
entry { -gtk-key-bindings: Keys; border-color: currentColor }
.nautilus-window row { color: red }
.budgie-panel row { color: blue }
`;
const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="2" height="2" ${attributes}/></svg>`;
const FILES = {
  "a.png": dotPng(1, 2, 3),
  "a@2.png": dotPng(4, 5, 6),
  "m.svg": svg(""),
  "settings.ini": "[Settings]\ngtk-button-images = 1\n",
};
const recorded = await draw(CSS, ["rules"], FILES);

/** Undefined if the sheet looks the same, and otherwise the kind and the line of each edit that it finds. */
async function editsIn(css, files = {}, before = recorded) {
  const shot = await draw(css, ["rules"], { ...FILES, ...files });
  if (shot.svg === before.svg) return undefined;
  const edits = shot.editsSince(parseEntries(snapshotValues(before)));
  return edits.map(({ kind, origin, near }) => `${kind} ${(origin?.at ?? near)?.line}`).join(", ");
}

function edited(from, to) {
  assert.ok(CSS.includes(from));
  return CSS.replace(from, () => to);
}

for (const [what, from, to, expected] of [
  ["a mistyped selector", ".two > label", ".two > lable", "changed 4"],
  ["a dropped selector", ".two > label,\n", "", "removed 3"],
  ["a selector that is added to a block", ".three {", ".three,\n.four {", "added 6"],
  ["a stronger selector", ".three", ".three.three", "changed 5"],
  ["a dropped block, at the next one", HOVER, "", "removed 6"],
  ["a new block", TRAY, `${TRAY}.new { margin: 0 }\n`, "added 9"],
  ["a dropped declaration", "; min-width: 2em", "", "removed 6"],
  [
    "a block that is emptied, at its own place",
    "hover { color: white; min-width: 2em }",
    "hover {\n}",
    "removed 6, removed 6",
  ],
  ["a declaration that hides another", "color: blue }", "color: blue;\ncolor: lime }", "changed 8"],
  ["a length in another unit", "2em", "26.74px", "changed 6"],
  ["two rivals that change places", HOVER + ACTIVE, ACTIVE + HOVER, "reordered 7"],
  ["a block that moves past its rival", HOVER + ACTIVE + TRAY, ACTIVE + TRAY + HOVER, "reordered 8"],
  [
    "two lines that change places",
    "border: 1px solid red; border-top-color: blue",
    "border-top-color: blue; border: 1px solid red",
    "reordered 8",
  ],
  ["a named colour, and not its users", "#102030", "#102031", "changed 1"],
  ["a colour that nothing uses", "1.1", "1.2", "changed 2"],
  ["a transition", "200ms", "300ms", "changed 5"],
  ["a keyframe's value", "opacity: 1", "opacity: 0.9", "changed 12"],
  ["a keyframe's time", "to {", "90% {", "changed 12"],
  ["a binding's argument", "(1)", "(0)", "changed 13"],
  ["a binding's key", "<ctrl>a", "<ctrl>b", "added 13, removed 13"],
]) {
  test(`finds ${what}`, async () => assert.is(await editsIn(edited(from, to)), expected));
}

for (const [what, files, expected] of [
  ["an image", { "a.png": dotPng(1, 2, 4) }, "image 9"],
  ["an image for scale 2", { "a@2.png": dotPng(4, 5, 7) }, "image 9"],
  ["the class of a shape that GTK colours", { "m.svg": svg('class="error"') }, "image 10"],
  ["the set of style sheets", { "gtk-dark.css": "" }, "added 1"],
  ["a setting", { "settings.ini": "[Settings]\ngtk-button-images = 0\n" }, "changed 2"],
]) {
  test(`finds an edit to ${what}`, async () => assert.is(await editsIn(CSS, files), expected));
}

for (const [what, from, to] of [
  ["a comment", ".one,", "/* Docks */\n\n.one ,"],
  ["another spelling of a colour", "white", "#fff"],
  ["a colour's value for its name", "color: @ink", "color: rgb(16, 32, 48)"],
  ["another spelling of a time", "200ms", "0.2s"],
  ["another spelling of a selector", "button:hover", "button:prelight"],
  ["another spelling of a key", "<ctrl>a", "<Control>a"],
  ["another spelling of a keyframe's time", "to {", "100% {"],
  ["another order of selectors", ".one,\n.two > label,", ".two>label,\n.one,"],
  ["a block that is split", ".one,\n", ".one { transition: all 200ms; color: @ink }\n"],
  ["a dead line", "opacity: 0.1", "opacity: 0.2"],
  ["a block that moves past no rival", ACTIVE + TRAY, TRAY + ACTIVE],
  [
    "the order of two applications",
    ".nautilus-window row { color: red }\n.budgie-panel row { color: blue }",
    ".budgie-panel row { color: blue }\n.nautilus-window row { color: red }",
  ],
]) {
  test(`does not change with ${what}`, async () => assert.is(await editsIn(edited(from, to)), undefined));
}

test("does not change with an image's name or packing", async () => {
  const repacked = PNG.sync.write(PNG.sync.read(FILES["a.png"]), { colorType: 2, filterType: 4 });
  assert.not.ok(repacked.equals(FILES["a.png"]));
  assert.is(await editsIn(edited('"a.png"', '"b.png"'), { "b.png": repacked }), undefined);
});

test("edits that changed nothing are not blamed beside a later one", async () => {
  const css = edited(".one,\n", ".one { transition: all 200ms; color: @ink }\n").replace("white", "#fff");
  assert.is(await editsIn(css.replace("2em", "3em")), "changed 6");
});

async function countsOrderOf(a, b, more = "") {
  const [first, second] = [`${a} { color: red }\n`, `${b} { color: blue }\n`];
  return (await editsIn(second + first + more, {}, await draw(first + second + more, ["rules"], FILES))) !== undefined;
}

test("the order counts for selectors that may match one node", async () => {
  for (const pair of [
    ["a", "a"],
    [".a label", ".b label"],
    [":hover", ".a"],
    ["x .flat", ".y button", "button.flat { margin: 0 }"],
  ])
    assert.ok(await countsOrderOf(...pair), pair.join());
  for (const pair of [
    [".a", ".b"],
    ["a:hover", "a:not(:hover)"],
    ["a:dir(ltr)", "a:dir(rtl)"],
    ["a > c", "b > c"],
    ["a", "b a"],
  ])
    assert.not.ok(await countsOrderOf(...pair), pair.join());
});

test("where there are too many rivals to compare, their order still counts", async () => {
  const others = Array.from({ length: 800 }, (_, index) => `.n${index} label { margin: 0 }\n`).join("");
  assert.ok(await countsOrderOf(".a label", ".b label", others));
});

test("a damaged snapshot does no harm", () => {
  const damaged = 'style "a"\n  follows = style "b"\nstyle "b"\n  follows = style "a"\n  selector = {\n  x = /* 1 */\n';
  assert.ok(recorded.editsSince(parseEntries(damaged)).some(({ kind }) => kind === "removed"));
});

test("a selector's one spelling reads back as itself, and is as strong", () => {
  const tests = [
    ".a",
    ".long",
    "#id",
    ":hover",
    ":dir(rtl)",
    ":nth-child(-2n+3)",
    ":nth-last-child(2n-1)",
    ":not(*)",
    ":not(b)",
    ".\\31 \\e9 ",
    ":only-child",
  ];
  const compound = fc.tuple(
    fc.constantFrom("row", "*", "\\31 x"),
    fc.array(fc.constantFrom(...tests), { maxLength: 3 }),
  );
  const part = fc.tuple(fc.constantFrom(" ", ">", " + ", "~"), compound);
  const readsBack = (parts) => {
    const selector = trySelector(`a${parts.flat(3).join("")}`);
    const text = formatSelector(selector);
    return respelt(text) === text && trySelector(text).specificity === selector.specificity;
  };
  fc.assert(fc.property(fc.array(part, { maxLength: 3 }), readsBack), { seed: 18, numRuns: 300 });
});

test.run();
