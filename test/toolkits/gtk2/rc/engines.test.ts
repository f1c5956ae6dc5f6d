import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  aliasOption,
  colorOption,
  flagOption,
  intOption,
  numberOption,
  retiredOption,
  stringOption,
  wordOption,
} from "../../../../harness/toolkits/gtk2/rc/options.ts";
import { findings, styleWith, subjectOf, themeOf } from "../../../support/theme.ts";

const radius = intOption("radius");
const contrast = numberOption("contrast");
const glow = flagOption("glow");
const tint = colorOption("tint");
const look = wordOption("style", ["FLAT", "ROUND"]);
const image = { ...stringOption("image"), repeatable: true };
const palette = { ...stringOption("palette"), global: true };
const edge = { ...intOption("edge"), sets: "xthickness" };
const options = [
  radius,
  contrast,
  glow,
  tint,
  look,
  image,
  palette,
  edge,
  aliasOption("roundness", radius),
  retiredOption("old"),
];
const engines = [
  { name: "one", options },
  { name: "two", options },
  { name: "bare", options: [] },
];

/** Each body is a style for buttons; later ones are stronger. */
function stack(...bodies) {
  const gtkrc = bodies.map((body, n) => `style "s${n}" { ${body} } class "GtkButton" style "s${n}"`).join("\n");
  return themeOf(gtkrc, { engines }).style(subjectOf());
}

test("reads each kind of option", () => {
  const style = stack(
    'color["text"] = "red" engine "one" { roundness = 3 contrast = 1 glow = FALSE tint = @text style = ROUND }',
  );
  const values = [radius, contrast, glow, tint, look].map((option) => style.option(option));
  assert.equal(values, [3, 1, false, { red: 0xffff, green: 0, blue: 0 }, "ROUND"]);
  assert.is(style.reads.get("one.tint").origin.uses[0].property, "text");
});

test("merges blocks of the strongest engine only", () => {
  const style = stack(
    'engine "one" { radius = 1 contrast = 0.5 }',
    'engine "two" { glow = TRUE }',
    'engine "one" { radius = 2 }',
  );
  assert.equal(
    [style.engine, style.option(radius), style.option(contrast), style.option(glow)],
    ["one", 2, 0.5, undefined],
  );
});

test("lists run from the strongest style, and in order within it", () => {
  const style = stack('engine "one" { image = "c" }', 'engine "one" { image = "a" } engine "one" { image = "b" }');
  assert.equal(
    style.optionList(image).map(({ value }) => value),
    ["a", "b", "c"],
  );
});

test("an empty name goes back to the built-in engine, and an unknown one changes nothing", () => {
  assert.is(stack('engine "one" {}', 'engine "" {}').engine, undefined);
  assert.is(stack('engine "one" {}', 'engine "three" {}').engine, "one");
});

test("an engine without options passes over its block", () => {
  assert.is(stack('engine "bare" { any = { thing } }').engine, "bare");
});

test("a child style does not inherit the engine", () => {
  const theme = themeOf('style "a" { engine "one" {} } style "b" = "a" {} class "*" style "b"', { engines });
  assert.is(theme.style(subjectOf()).engine, undefined);
});

test("a global option holds though its style is not attached", () => {
  const gtkrc = 'style "a" { engine "one" {} } class "*" style "a" style "b" { engine "one" { palette = "x" } }';
  assert.is(themeOf(gtkrc, { engines }).style(subjectOf()).option(palette), "x");
});

test("an option can set the style's thickness", () => {
  assert.is(styleWith('engine "one" { edge = 5 }', { engines }).xthickness, 5);
});

test("an unknown option is an error, and a retired one a warning", () => {
  const theme = themeOf('style "s" { engine "one" { old = 1 radios = 1 } }', { engines });
  assert.equal(findings(theme), ["1:28 retired-engine-option", "1:36 unknown-engine-option"]);
  assert.match(theme.diagnostics[1].message, 'did you mean "radius"?');
  assert.not(theme.sheet.styles.has("s"));
});

test.run();
