import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { placesUsedBy } from "../../../../harness/analysis/coverage/used.ts";
import { Gtk2Renderer } from "../../../../harness/toolkits/gtk2/render/renderer.ts";
import { dotPng } from "../../../support/project.ts";
import { folderWith } from "../../../support/render.ts";

const renderer = await Gtk2Renderer.create();
const IMAGES = {
  "dot.png": dotPng(1, 2, 3),
  "repacked.png": Buffer.concat([dotPng(1, 2, 3), Buffer.from("after the end")]),
  "other.png": dotPng(3, 2, 1),
};
const BUTTON_RULE = 'class "GtkButton" style "child"\n';
const RANGE_RULE = 'class "GtkRange" style "parent"\n';
const THEME = `gtk-color-scheme = "ink:#102030"
style "parent" { fg[NORMAL] = "#102030"  xthickness = 1  GtkScrollbar::has-forward-stepper = 1 }
style "child" = "parent" {
  xthickness = 4
  engine "pixmap" {
    image { function = BOX  detail = "own"  file = "dot.png"  border = { 0, 0, 0, 0 }  recolorable = TRUE }
  }
}
style "top" { xthickness = 5 }
${BUTTON_RULE}${RANGE_RULE}class "GtkButton" style "top"
`;

/** The sheet of rules of a theme whose every line some scene reads. */
async function sheetOf(gtkrc) {
  const source = { gtkrc: join(folderWith({ gtkrc, ...IMAGES }), "gtkrc") };
  const { sheets } = await renderer.findSpecimens(source, {}, () => true);
  const specimens = sheets.rules.map(({ text }) => text);
  return renderer.render(source, { name: "sheet", file: source.gtkrc, objects: () => [], options: {}, specimens });
}

const original = await sheetOf(THEME);

for (const [what, before, after, changes] of [
  ["a colour", 'fg[NORMAL] = "#102030"', 'fg[NORMAL] = "#102031"', true],
  ["a colour's state", "fg[NORMAL]", "fg[ACTIVE]", true],
  ["a flag that is turned off", "stepper = 1", "stepper = 0", true],
  ["the border of a flat image", "{ 0, 0, 0, 0 }", "{ 0, 1, 0, 0 }", true],
  ["a dropped condition", 'detail = "own"', "", true],
  ["an image with other pixels", "dot.png", "other.png", true],
  ["a dropped parent", '= "parent"', "", true],
  ["a rule's priority", 'style "parent"\n', 'style : highest "parent"\n', true],
  ["a new rule", RANGE_RULE, `${RANGE_RULE}class "GtkScale" style "top"\n`, true],
  ["a flag that stays on", "stepper = 1", "stepper = 3", false],
  ["another spelling", "has-forward-stepper = ", "has_forward_stepper=", false],
  ["a name for a colour", 'fg[NORMAL] = "#102030"', "fg[NORMAL] = @ink", false],
  ["a style's new name", /"child"/g, '"button"', false],
  ["the same pixels in another file", "dot.png", "repacked.png", false],
  ["rules in another order", BUTTON_RULE + RANGE_RULE, RANGE_RULE + BUTTON_RULE, false],
  ["a block's lines in another order", /(file = "dot.png") {2}(border = {.*?})/, "$2 $1", false],
  ["an overridden line", "xthickness = 4", "xthickness = 3", false],
  ["an overridden line that is dropped", "xthickness = 4", "", false],
  ["a line that the engine ignores", "recolorable = TRUE", "", false],
]) {
  test(`${what} ${changes ? "changes" : "does not change"} the sheet of rules`, async () => {
    const edited = THEME.replace(before, after);
    assert.is.not(edited, THEME);
    assert.is((await sheetOf(edited)).svg !== original.svg, changes);
  });
}

const RED = '{ bg[NORMAL] = "red" }';
const BLUE = '{ bg[NORMAL] = "blue" }';
const blockStyle = (...blocks) => `{ engine "pixmap" { ${blocks.join("  ")} } }`;
const box = (conditions, file) => `image { function = BOX  ${conditions}  file = "${file}" }`;
const PRELIGHT = box("state = PRELIGHT", "dot.png");

for (const [first, second, changes, styles = [RED, BLUE]] of [
  ['widget_class "*Panel*"', 'widget_class "*<GtkButton>"', true],
  ['widget_class "*<GtkToolbar>*<GtkButton>"', 'widget_class "*<GtkNotebook>*<GtkToggleButton>"', true],
  ['widget_class "*<GtkNotebook>*<GtkLabel>"', 'widget_class "*<GtkButton>.*"', true],
  ['widget_class "*PanelToplevel*"', 'widget_class "*WnckTasklist*"', true],
  ['widget "*.dock.*"', 'widget "*.dock.*.GtkLabel"', true],
  ['widget_class "*<GtkButton>"', 'widget_class "*<GtkEntry>"', false],
  ['widget_class "*<GtkButton>*"', 'widget_class "*<GtkEntry>*"', false],
  ['widget_class "*Thunar*"', 'widget_class "*Gimp*"', false],
  ['widget "*Herbarium*"', 'widget "*Sketch*"', false],
  ['widget "*Panel*"', 'widget_class "*<GtkButton>"', false],
  ['class "GtkButton"', 'class "GtkToggleButton"', false],
  ['widget_class "*Panel*"', 'widget_class "*<GtkButton>"', false, [RED, RED]],
  ['widget_class "*Panel*"', 'widget_class "*<GtkButton>"', false, [RED, "{ xthickness = 3 }"]],
  ['class "GtkButton"', 'class "GtkButton"', true, [blockStyle(PRELIGHT), blockStyle(box("shadow = IN", "other.png"))]],
]) {
  test(`${first} ${styles[0]} and ${second} ${styles[1]} ${changes ? "may not" : "may"} swap unseen`, async () => {
    const head = `style "a" ${styles[0]}\nstyle "b" ${styles[1]}\n`;
    const [a, b] = [`${first} style "a"\n`, `${second} style "b"\n`];
    assert.is((await sheetOf(head + a + b)).svg !== (await sheetOf(head + b + a)).svg, changes);
  });
}

for (const [other, changes] of [
  [box('detail = "trough"', "other.png"), true],
  [box('detail = "trough"', "repacked.png"), false],
  [box("state = ACTIVE", "other.png"), false],
]) {
  test(`a block for PRELIGHT and ${other} ${changes ? "may not" : "may"} swap unseen`, async () => {
    const svgOf = async (...blocks) => (await sheetOf(`style "a" ${blockStyle(...blocks)} class "Dock" style "a"`)).svg;
    assert.is((await svgOf(PRELIGHT, other)) !== (await svgOf(other, PRELIGHT)), changes);
  });
}

test("coverage counts no line as used for being in a checksum", () => {
  assert.equal([original.elements().length, placesUsedBy(original).size], [2, 0]);
});

test.run();
