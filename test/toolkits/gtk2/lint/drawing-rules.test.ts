import { test } from "uvu";
import * as assert from "uvu/assert";
import { encodePng } from "../../../../harness/graphics/images/encode-png.ts";
import { Rasterizer } from "../../../../harness/graphics/raster/rasterizer.ts";
import { dotPng, sceneModule } from "../../../support/project.ts";
import { inWindow, lintOf, pixmap, styled, widget } from "./support.ts";

const files = {
  "gtk-2.0/dark.png": dotPng(16, 16, 16),
  "gtk-2.0/light.png": dotPng(240, 240, 240),
  "gtk-2.0/clear.png": encodePng({ width: 1, height: 1, data: new Uint8Array(4), hasAlpha: true }),
};
const LABEL = widget("GtkLabel", { label: "Sample" });
const BUTTON = widget("GtkButton", { label: "Sample" });

/** The findings of one rule on a window that holds `content`. */
async function judged(rule, gtkrc, content = "") {
  const { diagnostics, found, messages } = await lintOf(gtkrc, { files, scene: inWindow(content) });
  const own = (_, index) => diagnostics[index].rule === rule;
  return { lines: found.filter(own).map((text) => Number.parseInt(text, 10)), messages: messages.filter(own) };
}

test("low-contrast names both colours and their lines", async () => {
  assert.equal(await judged("low-contrast", styled('bg[NORMAL] = "#808080"', 'fg[NORMAL] = "#999999"'), LABEL), {
    lines: [3],
    messages: [
      "text in #999999 (fg[NORMAL]) on #808080 (bg[NORMAL] at gtk-2.0/gtkrc:2:1) has a contrast of 1.38, and needs 2: GtkWindow.GtkLabel in the scene a",
    ],
  });
});

test("low-contrast judges an image behind the text, not the style's colour", async () => {
  const under = (file) => pixmap(`function = BOX file = "${file}"`).replace("engine", 'bg[NORMAL] = "#000"\nengine');
  assert.equal((await judged("low-contrast", under("light.png"), BUTTON)).lines, []);
  assert.equal((await judged("low-contrast", under("dark.png").replace("#000", "#fff"), BUTTON)).lines, [3]);
});

test("low-contrast sees text that no engine draws", async () => {
  const entry = widget("GtkEntry", { text: "Sample" });
  assert.equal((await judged("low-contrast", styled("", 'base[NORMAL] = "#111"'), entry)).lines, [3]);
});

test("disabled text may be faint, and its embossing counts", async () => {
  const disabled = widget("GtkLabel", { label: "Sample", sensitive: false });
  const on = (bg, fg) => judged("low-contrast", styled(`bg[NORMAL] = "${bg}"`, `fg[INSENSITIVE] = "${fg}"`), disabled);
  assert.equal((await on("#fff", "#ccc")).lines, []);
  assert.equal((await on("#333", "#333")).lines, []);
  assert.equal((await on("#fff", "#fafafa")).lines, [3]);
});

test("a bare label that a scene selects has no selection behind it, which is not the theme's fault", async () => {
  const files = { "a.ts": sceneModule('label({ label: "Sample", state: "selected" })') };
  const gtkrc = styled('bg[NORMAL] = "#eee"', 'fg[SELECTED] = "#fff"');
  assert.equal((await lintOf(gtkrc, { files, scenes: ["a.ts"] })).messages, []);
});

test("a colour from a scene's markup is not the theme's fault", async () => {
  const tinted = widget("GtkLabel", { label: '&lt;span color="#eee">Sample&lt;/span>', "use-markup": true });
  assert.equal((await judged("low-contrast", styled('bg[NORMAL] = "#fff"'), tinted)).lines, []);
});

test("same-state finds a focus that cannot be seen", async () => {
  assert.equal(await judged("same-state", styled("", "GtkCheckButton::focus-line-width = 0")), {
    lines: [3],
    messages: [
      "with GtkCheckButton::focus-line-width = 0, a focused widget looks the same as a plain one: GtkCheckButton, GtkRadioButton",
    ],
  });
});

test("same-state finds one image for checked and unchecked", async () => {
  const { lines, messages } = await judged("same-state", pixmap('function = OPTION\nfile = "dark.png"'));
  assert.equal(lines, [3]);
  assert.match(messages[0], "a checked widget looks the same as a plain one: GtkRadioButton, GtkRadioMenuItem");
});

test("same-state finds disabled text in the plain colour", async () => {
  const gtkrc = styled('bg[NORMAL] = "#fff" fg[NORMAL] = "#000"', 'fg[INSENSITIVE] = "#000"', 'engine "murrine" {}');
  assert.equal((await judged("same-state", gtkrc)).lines, [3]);
});

test("invisible-separator names the image or the measure", async () => {
  const lines = async (gtkrc) => (await judged("invisible-separator", gtkrc, widget("GtkHSeparator"))).lines;
  assert.equal(await lines(pixmap('function = HLINE\nfile = "clear.png"')), [3]);
  assert.equal(
    await lines(
      styled(
        "GtkWidget::wide-separators = 1",
        "GtkWidget::separator-height = 0",
        'engine "pixmap" { image { function = BOX file = "dark.png" } }',
      ),
    ),
    [3],
  );
  assert.equal(await lines(pixmap('function = HLINE\nfile = "dark.png"')), []);
});

const NARROW = widget("GtkButton", { "width-request": 20, "can-default": true });
const withBorder = (left) => styled("xthickness = 3", `GtkButton::default-outside-border = { ${left}, 0, 0, 0 }`);

test("negative-size names the measure that is too large", async () => {
  assert.equal(await judged("negative-size", withBorder(30), NARROW), {
    lines: [3],
    messages: [
      'with GtkButton::default-outside-border = { 30, 0, 0, 0 }, a GtkButton draws its box "button" at -10×12 pixels in the scene a',
    ],
  });
  assert.equal((await judged("negative-size", withBorder(10), NARROW)).lines, []);
});

const SHORT = widget("GtkVScrollbar", { "height-request": 17 });

test("negative-size names the line without which it is gone, though another is further from the default", async () => {
  const gtkrc = styled("GtkScrollbar::min-slider-length = 5", "GtkRange::trough-under-steppers = 0");
  assert.equal((await judged("negative-size", gtkrc, SHORT)).lines, [3]);
});

test("negative-size names two lines if each is enough to cause it", async () => {
  const borders = ["GtkButton", "GtkToggleButton"].map((type) => `${type}::default-outside-border = { 30, 0, 0, 0 }`);
  const narrow = widget("GtkToggleButton", { "width-request": 20, "can-default": true });
  const { lines, messages } = await judged("negative-size", styled(...borders), narrow);
  assert.equal(lines, [3]);
  assert.match(messages[0], /GtkToggleButton::default-outside-border.* and GtkButton::default-outside-border/);
});

test("negative-size is reported even if no line causes it", async () => {
  const squeezed = widget("GtkButton", { "width-request": 4, "border-width": 10 });
  const { lines, messages } = await judged("negative-size", styled("xthickness = 3"), squeezed);
  assert.equal(lines, [1]);
  assert.match(messages[0], "no line of the theme was found to cause it");
});

test("same-state finds a faint focus mark at the line that fades it, and accepts one that differs in hue", async () => {
  const all = styled('bg[NORMAL] = "#dedede" bg[SELECTED] = "#d64937"', 'engine "murrine" { focusstyle = 3 }');
  const marked = (color) => `${all}style "c" { bg[SELECTED] = "${color}" } class "GtkCheckButton" style "c"`;
  const { lines, messages } = await judged("same-state", marked("#f4f4f4"));
  assert.equal(lines, [6]);
  assert.match(messages[0], /the focus can hardly be seen, .* 1\.1\d, and needs 1.25: GtkCheckButton, GtkRadioButton$/);
  assert.equal((await judged("same-state", marked("#a0e0ff"))).lines, []);
});

test("low-contrast judges an info bar only if the theme sets its colours", async () => {
  const bar = 'infoBar({ messageType: "info" }, label({ label: "Sample" }))';
  const files = { "a.ts": sceneModule(bar, "{}", 'import { infoBar } from "themeshot";') };
  const pale = ['bg[NORMAL] = "#222" fg[NORMAL] = "#eee"', 'color["info_bg_color"] = "#fff"'];
  const contrasts = async (...body) =>
    (await lintOf(styled(...body), { files, scenes: ["a.ts"] })).messages.filter((text) => text.startsWith("text in"));
  assert.equal(await contrasts(...pale), []);
  assert.match(
    (await contrasts(...pale, 'color["info_fg_color"] = "#000"'))[0],
    "(info_bg_color at gtk-2.0/gtkrc:3:1)",
  );
});

test("GTK's own look has no faults", async () => {
  assert.equal((await lintOf(styled(), { scene: inWindow(BUTTON) })).messages, []);
});

test("without a browser the other rules run, and it says so", async () => {
  const rasterizer = new Rasterizer({ browser: "/no/browser" });
  const { found, skipped } = await lintOf(`${withBorder(30)}style "t" {}`, { scene: inWindow(NARROW), rasterizer });
  assert.equal(found, ["3 negative-size", "6 unused-style"]);
  assert.match(skipped, "the rules that need a browser did not run (low-contrast, invisible-separator, same-state)");
});

test("a scene that cannot be drawn is an error, and the rest is judged", async () => {
  const { found } = await lintOf(styled("GtkWidget::focus-line-width = 0"), { scene: inWindow(widget("GtkNothing")) });
  assert.equal(found, ["1 bad-input", "2 same-state"]);
});

test.run();
