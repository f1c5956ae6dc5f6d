import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeDead } from "../../../../harness/analysis/coverage/dead.ts";
import { Files } from "../../../../harness/base/files/files.ts";
import { EngineSet } from "../../../../harness/toolkits/gtk2/engines/registry.ts";
import { findDead } from "../../../../harness/toolkits/gtk2/record/dead/find-dead.ts";
import { Classes } from "../../../../harness/toolkits/gtk2/style/classes.ts";
import { dotPng } from "../../../support/project.ts";
import { subjectOf, themeOf } from "../../../support/theme.ts";

const engines = new EngineSet(new Files());
const ENGINES = engines.names.map(engines.find);

/** Each dead line as `line property: reason`. */
function deadIn(...lines) {
  const { sheet } = themeOf(lines.join("\n"), { engines: ENGINES, files: { "a.png": dotPng(1, 2, 3) } });
  return [...findDead(sheet)]
    .filter(([{ at }]) => at.file.endsWith("gtkrc"))
    .sort(([a], [b]) => a.at.line - b.at.line || a.at.column - b.at.column)
    .map(([origin, reason]) => `${origin.at.line} ${origin.property}: ${describeDead(reason, origin)}`);
}

const ATTACH = 'class "GtkWidget" style "s"';
const TWO_STYLES = ['style "a" { xthickness = 1 ythickness = 1 }', 'style "b" { xthickness = 2 }'];

test("a line that its own style replaces is dead, unless an heir has copied it", () => {
  const [first, second] = ['style "s" { xthickness = 1 }', 'style "s" { xthickness = 2 }'];
  assert.equal(deadIn(first, second, ATTACH), ["1 xthickness: always overridden by line 2"]);
  assert.equal(deadIn(first, 'style "t" = "s" { }', second, ATTACH, 'class "GtkEntry" style "t"'), []);
});

test("a parent's line is dead if all heirs replace it, and its engine is not inherited", () => {
  const parent = 'style "p" { xthickness = 1 engine "murrine" { roundness = 2 } }';
  assert.equal(deadIn(parent, 'style "s" = "p" { xthickness = 2 }', ATTACH), [
    "1 xthickness: always overridden by line 2",
    "1 engine: never attached, and a style does not inherit its parent's engine",
    "1 roundness: never attached, and a style does not inherit its parent's engine",
    "2 parent: brings no live value",
  ]);
});

for (const [weaker, stronger, isCovered] of [
  ['class "GtkButton" style', 'class "GtkButton" style', true],
  ['class "GtkButton" style', 'class "Gtk*" style', true],
  ['class "GtkButton" style', 'class "GtkWidget" style', false],
  ['class "GtkButton" style', 'class "GtkWidget" style : highest', true],
  ['class "GtkButton" style', 'widget_class "*<GtkBin>" style', true],
  ['class "GtkButton" style', 'widget_class "*GtkButton" style', false],
  ['class "GtkButton" style : highest', 'widget "*" style', false],
  ['widget_class "*Panel*<GtkButton>" style', 'widget_class "*Panel*" style', true],
  ['widget_class "*Panel*" style', 'widget_class "*Panel*<GtkButton>" style', false],
  ['widget_class "*<GtkMenu><GtkCheckMenuItem>" style', 'widget_class "*<GtkMenu>.<GtkMenuItem>" style', true],
  ['widget_class "*Panel*" style', 'widget "*Panel*" style', false],
  ['widget "*a*" style', 'widget "*a?" style', false],
]) {
  test(`${stronger} ${isCovered ? "always overrides" : "leaves something of"} ${weaker}`, () => {
    const dead = deadIn(...TWO_STYLES, `${weaker} "a"`, `${stronger} "b"`);
    assert.equal(dead, isCovered ? ["1 xthickness: always overridden by line 2"] : []);
  });
}

for (const [rule, canMatch] of [
  ['class "GtkMenu.GtkLabel"', false],
  ['class "*<GtkButton>"', false],
  ['class "GtkEditable"', false],
  ['class "Gtk*Unheard"', true],
  ['widget "*<GtkButton>"', false],
  ['widget "a name.*"', true],
  ['widget_class "GtkButton.*"', false],
  ['widget_class "<GtkMenuItem>*"', false],
  ['widget_class "*<*Panel*>"', false],
  ['widget_class "*Panel<GtkButton>"', false],
  ['widget_class "*<GtkButton"', false],
  ['widget_class "*GtkButton."', false],
  ['widget_class "GtkButton*"', true],
  ['widget_class "<GtkBin>*"', true],
  ['widget_class "GtkDialog.*"', true],
  ['widget_class "GtkEntry"', true],
  ['widget_class "Panel.*"', true],
]) {
  test(`${rule} can${canMatch ? "" : "not"} match`, () => {
    const dead = deadIn('style "s" { xthickness = 1 }', `${rule} style "s"`);
    assert.is(dead.length, canMatch ? 0 : 2);
    if (!canMatch) assert.is(dead[0], "1 xthickness: never attached: no widget can match line 2");
  });
}

test("a font is merged, so a stronger one does not make it dead", () => {
  const styles = ['style "a" { font_name = "Sans 9" }', 'style "s" { font_name = "Bold" }'];
  assert.equal(deadIn(...styles, 'class "GtkWidget" style "a"', ATTACH), []);
});

test("a style property is dead where no class that could read it has it", () => {
  const lines = [
    "GtkWidget::slider-width = 1",
    "GtkButton::inner-border = { 1, 1, 1, 1 }",
    "GtkRange::trough-border = 1",
    "GtkScrollbar::trough-border = 2",
    "GtkVScrollbar::slider-width = 1 Panel::size = 1 GtkWidget::window-dragging = 1 GtkRange::stepper-size = FALSE",
  ];
  assert.equal(deadIn(`style "s" { ${lines.join("\n")} }`, 'class "GtkScrollbar" style "s"'), [
    "1 GtkWidget::slider-width: ignored by GTK: GtkWidget has no such style property",
    "2 GtkButton::inner-border: ignored by GTK: its style is attached to a GtkScrollbar, which is no GtkButton",
    "3 GtkRange::trough-border: always overridden by line 4",
  ]);
});

test("a colour is dead unless a live line or an application names it", () => {
  const scheme = 'gtk-color-scheme = "spare:#111\\nfor_dead:#222\\nfirst:#333\\nlink_color:#444"';
  const styles = [
    'style "s" { color["second"] = @first bg[NORMAL] = @second }',
    'style "t" { fg[NORMAL] = @for_dead }',
  ];
  assert.equal(deadIn(scheme, ...styles, ATTACH), [
    "1 spare: no live line names this colour",
    "1 for_dead: no live line names this colour",
    "3 fg[NORMAL]: never attached",
  ]);
});

test("an option is dead if its engine ignores it, and not if only a still picture does", () => {
  assert.equal(deadIn('style "s" { engine "murrine" { gradients = TRUE animation = TRUE } }', ATTACH), [
    "1 gradients: ignored by this engine",
  ]);
});

test("image blocks that are hidden or never chosen, and lines that the engine passes over", () => {
  const blocks = [
    'function = BOX file = "a.png" stretch = FALSE border = { 0, 0, 0, 0 } recolorable = TRUE',
    "function = BOX state = ACTIVE",
    "function = FOCUS state = ACTIVE",
    'function = SHADOW overlay_file = "a.png"',
  ].map((block) => `image { ${block} }`);
  const dead = deadIn(`style "s" { engine "pixmap" { ${blocks.join("\n")} } }`, ATTACH);
  assert.equal(
    dead.filter((line) => !/^\d (?:function|state):/.test(line)),
    [
      "1 border: ignored by this engine: an image that is not stretched has no border",
      "1 recolorable: ignored by this engine",
      "2 image: hidden by the image block at line 1",
      "3 image: ignored by this engine: it knows no state when it draws a FOCUS",
      "4 overlay_file: ignored by this engine: a SHADOW has no overlay_file",
    ],
  );
});

test("settings, keys and rules that a later line replaces", () => {
  const settings = ["gtk-menu-images = 0", "gtk-menu-images = 1"];
  const sets = ['binding "b" { unbind "<Control>a"', 'unbind "<ctrl>a" }', 'binding "c" { unbind "a" }'];
  const rules = ['class "GtkEntry" binding "b"', 'style "s" { xthickness = 1 }', ATTACH, ATTACH];
  assert.equal(deadIn(...settings, ...sets, ...rules), [
    "1 gtk-menu-images: always overridden by line 2",
    '3 unbind "<Control>a": always overridden by line 4',
    '5 unbind "a": never attached',
    '8 class "GtkWidget": its widgets get the same style from line 9',
  ]);
});

test("no widget reads a dead line, or gets a value through a dead rule", () => {
  const classes = new Classes({ Panel: "GtkWindow", PanelButton: "GtkToggleButton" });
  const inner = ["GtkButton", "GtkToggleButton", "PanelButton", "GtkHBox"];
  const below = [[], ...inner.flatMap((a) => [[a], ...inner.map((b) => [a, b])])];
  const paths = ["GtkWindow", "Panel"].flatMap((top) => below.map((names) => [top, ...names].join(".")));
  const piece = fc.constantFrom("*", "*", "*", ".", "?", "Panel", "GtkButton", "<GtkButton>", "<GtkBin>", "<Panel>");
  const rule = fc.tuple(
    fc.constantFrom("class", "widget_class", "widget"),
    fc.array(piece, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("", "", ": highest"),
    fc.nat(2),
  );
  const body = fc.subarray(["xthickness = 1", "GtkWidget::focus-padding = 1", "GtkButton::focus-padding = 2"]);
  const theme = fc.tuple(fc.tuple(body, body, body), fc.array(rule, { minLength: 2, maxLength: 8 }));
  const check = ([bodies, rules]) => {
    const styles = bodies.map(
      (lines, index) => `style "s${index}" ${index === 2 ? '= "s0"' : ""} { ${lines.join(" ")} }`,
    );
    const lines = rules.map(
      ([type, pieces, priority, style]) => `${type} "${pieces.join("")}" style ${priority} "s${style}"`,
    );
    const loaded = themeOf([...styles, ...lines].join("\n"));
    const dead = findDead(loaded.sheet);
    return paths.every((path) => {
      const { resolved } = loaded.style(subjectOf(path, path, classes));
      const reads = [resolved.thickness("xthickness").read, resolved.property("focus-padding").read];
      return reads.flatMap((read) => loaded.declarations.usedBy(read)).every((origin) => !dead.has(origin));
    });
  };
  fc.assert(fc.property(theme, check), { seed: 14, numRuns: 200 });
});

test.run();
