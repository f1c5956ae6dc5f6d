import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { allRules } from "../../../../harness/analysis/lint/catalog.ts";
import { TOOLKITS } from "../../../../harness/app/toolkits.ts";
import { DRAWING_CHECKS } from "../../../../harness/toolkits/gtk2/lint/checks.ts";
import { dotPng } from "../../../support/project.ts";
import { SHEET_CASES } from "../../gtk3/lint/cases.ts";
import { lintOf, pixmap, styled } from "./support.ts";

const DOT = dotPng(1, 2, 3);
const SVG = (content) => `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">${content}</svg>`;
const FILES = {
  "gtk-2.0/dot.png": DOT,
  "gtk-2.0/cut.png": DOT.subarray(0, 40),
  "gtk-2.0/text.png": "not a picture",
  "gtk-2.0/lfs.png": "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n",
  "gtk-2.0/huge.xbm": "#define a_width 9000\n#define a_height 9000\n",
  "gtk-2.0/plain.svg": SVG('<rect width="4" height="4"/>'),
  "gtk-2.0/words.svg": SVG("<text>a</text>"),
  "gtk-2.0/more.rc": "",
  "icons/Own/index.theme": "[Icon Theme]\nDirectories=16\n[16]\nSize=16\n",
  "icons/Own/16/own-icon.png": DOT,
  "app.rc": 'gtk-theme-name = "No such theme"',
};

const box = (file) => pixmap(`function = BOX file = "${file}"`);
const stock = (source) => styled(`stock["a"] = { { ${source} } }`);
const bound = (entry, pattern = 'class "GtkEntry"') => `binding "b" {\n${entry}\n}\n${pattern} binding "b"`;
const emitting = (call, pattern) => bound(`bind "a" { ${call} }`, pattern);
const attached = (pattern) => `style "s" {}\n${pattern} style "s"`;
const SOUND = styled();

/** For each rule: the line it fires on, a theme that has the fault, the same without it, and the config of each. */
const CASES = {
  "syntax-error": [2, styled("bg[NORMAL] = #fff"), styled('bg[NORMAL] = "#fff"')],
  "curly-quotes": [2, styled("bg[NORMAL] = “red”"), styled("# “red”")],
  "decimal-comma": [2, styled('bg[NORMAL] = shade (1,1, "red")'), styled('bg[NORMAL] = shade (1.1, "red")')],
  "gtk3-css": [1, "@define-color a red;", "# @define-color a red;"],
  "file-encoding": [1, "\ufeffgtk-button-images = 1", Buffer.from(`# café\r\n${SOUND}`, "latin1")],
  "binary-file": [1, DOT, SOUND],
  "bad-input": [
    2,
    styled(`GtkButton::inner-border = ${"{".repeat(300)}`),
    styled("GtkButton::inner-border = {1,1,1,1}"),
  ],
  "ignored-statement": [1, 'module_path "/a"', 'pixmap_path "/a"'],
  "undefined-style": [1, 'class "*" style "s"', SOUND],
  "undefined-binding": [1, 'class "*" binding "b"', bound("")],
  "undefined-color": [2, styled("bg[NORMAL] = @ink"), styled('color["ink"] = "red"', "bg[NORMAL] = @ink")],
  "invalid-color": [2, styled('bg[NORMAL] = "rde"'), styled('bg[NORMAL] = "red"')],
  "quoted-color": [
    2,
    styled('color["ink"] = "red" bg[NORMAL] = "@ink"'),
    styled('color["ink"] = "red" bg[NORMAL] = @ink'),
  ],
  "invalid-font": [2, styled('font = "Sans 10"'), styled('font = "fixed"'), { dialect: "gtk1" }, { dialect: "gtk1" }],
  "own-parent": [5, `${SOUND}style "s" = "s" {}`, `${SOUND}style "s" {}`],
  "unused-style": [5, `${SOUND}style "t" {}`, `style "t" {} style "s" = "t" {} class "*" style "s"`],
  "unknown-class": [2, attached('class "GtkButon"'), attached('class "GtkButton"')],
  "missing-include": [1, `include "less.rc"\n${SOUND}`, 'include "more.rc"'],
  "missing-image": [2, stock('"none.png"'), stock('"dot.png"')],
  "missing-icon": [
    2,
    stock('@"own-icno"'),
    stock('@"own-icon"'),
    { iconTheme: "icons/Own" },
    { iconTheme: "icons/Own" },
  ],
  "missing-theme": [1, SOUND, SOUND, { rc: "app.rc", lint: { "replaced-theme": "off" } }],
  "replaced-theme": [1, SOUND, SOUND, { rc: "app.rc", lint: { "missing-theme": "off" } }],
  "path-case": [1, `include "More.rc"\n${SOUND}`, 'include "more.rc"'],
  "corrupt-image": [2, box("cut.png"), box("dot.png")],
  "unknown-image-format": [2, stock('"text.png"'), stock('"plain.svg"')],
  "git-lfs-pointer": [2, styled('bg_pixmap[ACTIVE] = "lfs.png"'), styled('bg_pixmap[ACTIVE] = "<parent>"')],
  "image-too-large": [2, box("huge.xbm"), box("dot.png")],
  "unsupported-svg": [2, box("words.svg"), box("plain.svg")],
  "unknown-property": [2, styled("GtkButton::focus-pading = 1"), styled("GtkButton::focus_padding = 1")],
  "misplaced-property": [2, styled("GtkWidget::slider-width = 9"), styled("GtkVScale::slider-width = 9")],
  "property-type": [2, styled("GtkWidget::interior-focus = FALSE"), styled("GtkWidget::interior-focus = 0")],
  "property-range": [2, styled("GtkWidget::focus-padding = -1"), styled("GtkWidget::focus-padding = 0")],
  "unknown-engine": [2, styled('engine "murine" {}'), styled('engine "murrine" {}')],
  "unknown-engine-option": [
    2,
    styled('engine "murrine" { rondness = 1 }'),
    styled('engine "murrine" { roundness = 1 }'),
  ],
  "retired-engine-option": [2, styled('engine "murrine" { gradients = TRUE }'), styled('engine "murrine" {}')],
  "unknown-image-function": [2, pixmap("function = BOXX"), pixmap("function = BOX")],
  "image-without-file": [2, pixmap("function = BOX stretch = TRUE"), pixmap("function = BOX")],
  "image-border": [
    2,
    pixmap('function = RAMP file = "dot.png" border = { 1, 1, 0, 0 }'),
    pixmap('function = RAMP file = "dot.png" border = { 1, 0, 0, 1 }'),
  ],
  "hidden-image-rule": [
    3,
    pixmap("function = BOX", 'function = BOX detail = "button"'),
    pixmap('function = BOX detail = "button"', "function = BOX"),
  ],
  "unknown-key": [2, bound('unbind "Hmoe"'), bound('unbind "Home"')],
  "unknown-modifier": [2, bound('unbind "<Contrl>a"'), bound('unbind "<ctrl>a"')],
  "unknown-signal": [2, emitting('"select-all" (1)'), emitting('"select-all" (1)', 'class "GtkTextView"')],
  "signal-arguments": [2, emitting('"move-cursor" (words, 1)'), emitting('"move_cursor" (words, 1, 0)')],
};

for (const [rule, [line, faulty, sound, faultyConfig, soundConfig]] of Object.entries(CASES)) {
  test(`${rule} fires`, async () => {
    assert.equal((await lintOf(faulty, { files: FILES, config: faultyConfig })).found, [`${line} ${rule}`]);
  });

  test(`${rule} stays quiet`, async () => {
    assert.equal((await lintOf(sound, { files: FILES, config: soundConfig })).messages, []);
  });
}

/** For each rule: a line of an X resource file that has the fault, and the same without it. */
const RESOURCE_CASES = {
  directive: ["#warning unfinished", "#define DONE 1"],
  "unknown-resource": ["Emacs.backgruond: red", "Emacs.background: red"],
  "invalid-resource": ["Emacs.internalBorder: wide", "Emacs.internalBorder: 4"],
};

for (const [rule, [faulty, sound]] of Object.entries(RESOURCE_CASES)) {
  const found = async (line) =>
    (await lintOf(SOUND, { files: { "a.ad": `!\n${line}\n` }, config: { xresources: "a.ad" } })).found;
  test(`${rule} fires`, async () => assert.equal(await found(faulty), [`2 ${rule}`]));
  test(`${rule} stays quiet`, async () => assert.equal(await found(sound), []));
}

test("every rule is tried and documented", () => {
  const names = Object.keys(allRules(TOOLKITS));
  // GTK 3's source-rules.test.ts runs its cases. The others have tests of their own.
  const elsewhere = [...SHEET_CASES.map(([rule]) => rule), "unread-file", "not-loaded", "lost-theme", "stale-css"];
  const tried = [...Object.keys({ ...CASES, ...RESOURCE_CASES }), ...DRAWING_CHECKS.map(({ rule }) => rule)];
  assert.equal([...new Set([...tried, ...elsewhere])].sort(), names.toSorted());
  const page = readFileSync(new URL("../../../../docs/lint.md", import.meta.url), "utf8");
  assert.equal(
    names.filter((name) => !page.includes(`\`${name}\``)),
    [],
  );
});

test("suggests the nearest name", async () => {
  const faults = [
    attached('widget_class "*<GtkToolBar>*"'),
    styled("GtkButon::focus-padding = 1"),
    styled("GtkRange::slider-widht = 1"),
    "gtk-buton-images = 1",
    styled('engine "murine" {}'),
    bound('unbind "<Alt>Hmoe"'),
    bound('unbind "<Contrl>a"'),
    emitting('"move-cursr" ()', 'class "GimpEntry"'),
  ];
  const advice = [];
  for (const fault of faults) advice.push(/did you mean "(.*)"\?/.exec((await lintOf(fault)).messages[0])?.[1]);
  const meant = "GtkToolbar GtkButton slider-width gtk-button-images murrine Home Control move-cursor";
  assert.equal(advice, meant.split(" "));
});

test("an application's classes, properties, settings and signals are no faults", async () => {
  const patterns = [
    "GimpDock",
    "GtkHTML",
    "GtkXText",
    "GtkBgbox",
    "GtkTooltips",
    "GtkTreeVie*",
    "Gtk?Scale",
    "gtk-tooltip*",
  ];
  const gtkrc = [
    styled("GimpDock::font-scale = 0.8", "GtkWindow::resize-grip-height = 0"),
    ...patterns.map((pattern) => `widget_class "*${pattern}" style "s"`),
    "gnome-toolbar-detachable = 0",
    emitting('"zoom-in" (2)', 'class "GimpCanvas"'),
  ];
  assert.equal((await lintOf(gtkrc.join("\n"))).messages, []);
});

test("a signal counts for the subclasses of a set's class", async () => {
  assert.equal((await lintOf(emitting('"change-value" (step-up)'))).messages, []);
});

test("reports past the first error, and says what GTK drops", async () => {
  const { found, messages } = await lintOf(
    `${styled("xthickness = a", "bg[NORMAL] = @no")}class "GtkButon" style "s"\n`,
  );
  assert.equal(found, ["2 syntax-error", "3 undefined-color", "6 unknown-class"]);
  assert.match(messages[0], "(GTK stops here and drops the 4 lines below)");
});

for (const [usual, other, isFault] of [
  ["HerbariumIconView", "HerbariumIconVIew", true],
  ["HerbariumIconView", "HerbariumIconVeiw", true],
  ["HerbariumIconView", "HerbarumIconView", true],
  ["GtkIMHtml", "GtkIMHtmlr", true],
  ["PanelHBoxFrame", "PanelVBoxFrame", false],
  ["GeditWindow", "XeditWindow", false],
  ["PanelApplet", "PanelApplets", false],
]) {
  test(`${other} is ${isFault ? "" : "not "}${usual} spelt another way`, async () => {
    const { found } = await lintOf(`${styled(`${usual}::size = 1`, `${other}::width = 1`)}class "${usual}" style "s"`);
    assert.equal(found, isFault ? ["3 unknown-class"] : []);
  });
}

test("of two spellings, a known class's is the right one, however rare", async () => {
  const lines = ["XfdesktopIconVIew::a-size = 1", "XfdesktopIconVIew::b-size = 1", "XfdesktopIconView::c-size = 1"];
  assert.equal((await lintOf(styled(...lines))).found, ["2 unknown-class", "3 unknown-class"]);
});

test("reads the files of each variant's locale", async () => {
  const options = { files: { "gtk-2.0/gtkrc.ja": "\nbad" }, config: { variants: { ja: { locale: "ja_JP" } } } };
  assert.equal((await lintOf(SOUND, options)).found, ["2 syntax-error"]);
});

test.run();
