import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeCause } from "../../../harness/analysis/blame/cause.ts";
import { dotPng, GTKRC, Project } from "../../support/project.ts";

const SCENE = `import { button, entry, image, label, scene, vbox, window } from "themeshot";
export default scene(
  window({}, vbox({ spacing: 12 }, button({ label: "Go" }), label({ label: "Hi" }), image({ stock: "mine" }), entry({ id: "e" }))),
  { keys: { e: ["<Control>w"] } },
);`;

const THEME = `gtk-color-scheme = "paper:#808080\\nink:#000000"
include "keys.rc"
style "all" {
  color["soft"] = shade (1.1, @paper)
  bg[NORMAL] = @soft
  fg[NORMAL] = @ink
  GtkWidget::focus-padding = 2
  stock["mine"] = {
    { "blue.png", RTL },
    { "icon.png" }
  }
}
style "wide" { xthickness = 6 } style "tall" { ythickness = 9 }
style "button" = "wide" {
  GtkButton::focus-padding = 4
  engine "pixmap" {
    image { function = BOX
      state = NORMAL
      file = "red.png" }
    image { function = BOX file = "blue.png" }
  }
}
style "red" { fg[NORMAL] = "#ff0000" }
style "green" { fg[NORMAL] = "#00ff00" }
style "entry" {
  base[NORMAL] = "#eeeeee"
}
class "GtkWidget" style "all"
class "GtkButton" style "button"
class "GtkEntry" style "entry"
widget "*.GtkButton.*" style "red"
widget "*Button*Label" style "green"
`;

const KEYS = 'binding "keys" {\n  bind "<Control>w" { "cut-clipboard" () }\n}\nclass "GtkEntry" binding "keys"\n';
const RED = dotPng(255, 0, 0);
const FILES = {
  ...{ [GTKRC]: THEME, "gtk-2.0/keys.rc": KEYS, "scenes/a.ts": SCENE },
  ...{ "gtk-2.0/red.png": RED, "gtk-2.0/blue.png": dotPng(0, 0, 255), "gtk-2.0/icon.png": dotPng(0, 99, 0) },
};
const BASELINES = ["baselines/theme/a.png", "baselines/theme/a.txt"];
let recorded: Promise<Project> | undefined;

/** A project with the theme's baselines, and these files changed. */
async function projectWith(files) {
  recorded ??= Project.recorded({}, FILES);
  const { read } = await recorded;
  return new Project({ ...Object.fromEntries(BASELINES.map((name) => [name, read(name)])), ...files }, FILES);
}

async function causesIn(project, flags) {
  const { shots } = await project.run("test", flags);
  return shots[0].causes.map((cause) => describeCause(cause).replace("gtk-2.0/", ""));
}

const causesOf = async (files) => causesIn(await projectWith(files));

for (const [title, from, to, cause] of [
  ["a scheme colour, through a symbolic one", "#808080", "#606060", "gtkrc:1 paper #808080 → #606060"],
  ["an expression", "shade (1.1, @paper)", '"#123456"', "gtkrc:4 soft #8d8d8d → #123456"],
  ["another symbolic colour", "= @ink", "= @paper", "gtkrc:6 fg[NORMAL] #000000 → #808080"],
  [
    "a colour that hides the scheme's",
    '  color["soft"]',
    '  color["ink"] = "#000080"\n  color["soft"]',
    "gtkrc:4 ink #000000 → #000080 (added)",
  ],
  ["an inherited thickness", "xthickness = 6", "xthickness = 200", "gtkrc:13 xthickness 6 → 200"],
  ["a style property", "padding = 4", "padding = 5", "gtkrc:15 GtkButton::focus-padding 4 → 5"],
  [
    "a removed line, not the one it uncovers",
    "  GtkButton::focus-padding = 4\n",
    "",
    "gtkrc:14 GtkButton::focus-padding 4 (removed)",
  ],
  ["an added line", "xthickness = 6", "xthickness = 6 ythickness = 9", "gtkrc:13 ythickness 9 (added)"],
  ["a parent", '= "wide"', '= "tall"', 'gtkrc:14 parent "wide" → "tall"'],
  ["an image's name", '"red.png"', '"icon.png"', 'gtkrc:19 file "red.png" → "icon.png"'],
  ["an image's condition", "state = NORMAL", "state = ACTIVE", "gtkrc:18 image BOX NORMAL → BOX ACTIVE"],
  ["a removed image block", /image \{ function = BOX\n[^}]*\}/, "", "gtkrc:14 image BOX NORMAL (removed)"],
  [
    "an added image block",
    '"pixmap" {',
    '"pixmap" { image { function = BOX shadow = OUT file = "icon.png" }',
    "gtkrc:16 image BOX OUT (added)",
  ],
  [
    "a block that hides its twin",
    '"pixmap" {',
    '"pixmap" { image { function = BOX state = NORMAL }',
    'gtkrc:16 file "red.png" (removed)',
  ],
  ["the engine", '"pixmap"', '"adwaita"', 'gtkrc:16 engine "pixmap" → "adwaita"'],
  [
    "an icon's source",
    '{ "icon.png" }',
    '{ "red.png" }',
    'gtkrc:10 stock["mine"] { "blue.png", RTL }, { "icon.png" } → { "blue.png", RTL }, { "red.png" }',
  ],
  ["a removed rule", 'class "GtkButton" style "button"\n', "", 'gtkrc:14 class "GtkButton" style "button" (removed)'],
  [
    "a misspelt rule",
    'class "GtkButton"',
    'class "GtkButon"',
    'gtkrc:29 style "button" class "GtkButton" → class "GtkButon"',
  ],
  ["an added rule", /$/, 'class "GtkLabel" style "red"', 'gtkrc:33 class "GtkLabel" style "red" (added)'],
  [
    "reordered rules",
    /(widget .*\n)(widget .*\n)/,
    "$2$1",
    'gtkrc:32 widget "*.GtkButton.*" style "red" now wins over style "green"',
  ],
  ["a removed include", 'include "keys.rc"', "", 'gtkrc:1 include "keys.rc" (removed)'],
]) {
  test(`blames ${title}`, async () => {
    assert.equal(await causesOf({ [GTKRC]: THEME.replace(from, to) }), [cause]);
  });
}

test("blames a syntax error, and nothing that it drops", async () => {
  const causes = await causesOf({ [GTKRC]: THEME.replace("xthickness = 6", "xthickness 6") });
  assert.match(causes.join("\n"), /^gtkrc:13 syntax error expected "=".* drops the 19 lines below\)$/);
});

test("blames a removed colour before the error that it leads to", async () => {
  const causes = await causesOf({ [GTKRC]: THEME.replace("\\nink:#000000", "") });
  assert.match(causes.join("\n"), /^gtkrc:1 ink #000000 \(removed\)\ngtkrc:6 syntax error .*@ink.*$/);
});

test("blames a removed colour that the shot never read, but not a misspelt one", async () => {
  const unread = (lines) => ({ [GTKRC]: THEME.replace('style "all"', `style "unused" {\n${lines}\n}\nstyle "all"`) });
  const [lost] = await causesOf(unread("bg[NORMAL] = @link\nfg[NORMAL] = @link"));
  const [misspelt] = await causesOf(unread("bg[NORMAL] = @papre"));
  assert.equal([lost, misspelt.slice(0, 20)], ["gtkrc:1 link is no longer defined", "gtkrc:4 syntax error"]);
});

test("blames an engine's option", async () => {
  const theme = (roundness) =>
    `style "all" {\n  engine "murrine" { roundness = ${roundness} }\n}\nclass "*" style "all"`;
  const project = await Project.recorded({ [GTKRC]: theme(2) }, FILES);
  project.write(GTKRC, theme(5));
  assert.equal(await causesIn(project), ["gtkrc:2 roundness 2 → 5"]);
});

test("blames a binding", async () => {
  assert.equal(await causesOf({ "gtk-2.0/keys.rc": KEYS.replace("cut", "copy") }), [
    'keys.rc:2 bind "<Control>w" "cut-clipboard" () → "copy-clipboard" ()',
  ]);
});

test("blames an image's content, and an icon's", async () => {
  assert.equal(await causesOf({ "gtk-2.0/red.png": dotPng(9, 9, 9) }), ["gtkrc:19 red.png has new content"]);
  assert.equal(await causesOf({ "gtk-2.0/icon.png": RED }), ["gtkrc:10 icon.png has new content"]);
});

test("blames a missing image", async () => {
  const project = await projectWith({});
  project.remove("gtk-2.0/red.png");
  assert.equal(await causesIn(project), ["gtkrc:19 red.png is missing or unusable"]);
});

test("blames the scene, and not the lines that its new widgets read", async () => {
  const scene = SCENE.replace('{ label: "Go" }', '{ label: "Go", state: "prelight" }');
  assert.equal(await causesOf({ "scenes/a.ts": scene }), ["scenes/a.ts:1 scene has changed"]);
});

test("blames each of two edits", async () => {
  const causes = await causesOf({ [GTKRC]: THEME.replace("#00ff00", "#0000ff").replace("#eeeeee", "#dddddd") });
  assert.equal(causes, ["gtkrc:26 base[NORMAL] #eeeeee → #dddddd", "gtkrc:24 fg[NORMAL] #00ff00 → #0000ff"]);
});

/** The causes when the baseline has other pixels, and a snapshot of the unchanged theme that `edit` alters. */
async function causesWithSnapshot(edit) {
  const project = await projectWith({});
  const other = await Project.recorded({ "gtk-2.0/red.png": dotPng(9, 9, 9) }, FILES);
  const hashes = /^pixels .*\npng .*$/m;
  const own = project.read(BASELINES[1]).toString();
  project.write(BASELINES[0], other.read(BASELINES[0]));
  project.write(BASELINES[1], edit(own.replace(hashes, hashes.exec(other.read(BASELINES[1]).toString())[0])));
  return causesIn(project, { cache: false });
}

test("blames the browser when the SVG is the same", async () => {
  const [cause] = await causesWithSnapshot((text) => text.replace(/^browser .*/m, "browser Chrome/1"));
  assert.match(cause, /^browser Chrome\/1 → \w+\/\d/);
});

test("blames themeshot when only its version differs", async () => {
  const [cause] = await causesWithSnapshot((text) =>
    text.replace(/^svg .*/m, "svg 0").replace(/^themeshot \d.*/m, "themeshot 0.0.1"),
  );
  assert.match(cause, /^themeshot 0\.0\.1 → \d/);
});

test("says so when there is no snapshot", async () => {
  const causes = await causesOf({ [BASELINES[1]]: "", [GTKRC]: THEME.replace("#eeeeee", "#dddddd") });
  assert.equal(causes, ["unknown: the baseline has no snapshot of its own picture"]);
});

test("a value that changed earlier without a trace does not outrank the cause", async () => {
  const project = await projectWith({
    [GTKRC]: THEME.replace("xthickness = 6", "xthickness = 7").replace("#eeeeee", "#dddddd"),
  });
  assert.equal((await causesIn(project))[0], "gtkrc:26 base[NORMAL] #eeeeee → #dddddd");
});

test("against a revision, a removed line has its old number", async () => {
  const project = new Project({}, FILES);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "first"]]) project.git(...args);
  project.write(GTKRC, THEME.replace("  GtkButton::focus-padding = 4\n", ""));
  assert.equal(await causesIn(project, { against: "HEAD" }), ["gtkrc:15 GtkButton::focus-padding 4 (removed)"]);
});

test.run();
