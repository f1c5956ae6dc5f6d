import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPTIONS, SYNTAX } from "../../../../../harness/toolkits/gtk2/engines/murrine/options.ts";
import { paintWithBlock } from "../inline.ts";

const BUTTON = { function: "box", detail: "button" };
const read = (block, after) => paintWithBlock("murrine", block, BUTTON, { after });
const over = (block) => `style "over" { engine "murrine" { ${block} } } class "GtkButton" style "over"`;

test("reads each kind of value", () => {
  const { style, complaints } = read(`roundness = 4 contrast = 0.5 colorize_scrollbar = FALSE
    gradient_shades = { 1.2, 1.1, 1.0, 0.9 } border_colors = { "#ff0000", shade (0.0, "#fff") }`);
  assert.equal(complaints, []);
  assert.is(style.option(OPTIONS.roundness), 4);
  assert.is(style.option(OPTIONS.contrast), 0.5);
  assert.is(style.option(OPTIONS.colorizeScrollbar), false);
  assert.equal(style.option(OPTIONS.gradientShades), [1.2, 1.1, 1, 0.9]);
  assert.equal(style.option(OPTIONS.borderColors), [
    { red: 0xffff, green: 0, blue: 0 },
    { red: 0, green: 0, blue: 0 },
  ]);
});

test("a whole number wraps at 256", () => {
  assert.is(read("roundness = 258").style.option(OPTIONS.roundness), 2);
});

test("a factor needs a decimal point", () => {
  const [complaint] = read("\ncontrast = 1").complaints;
  assert.match(complaint, /^3: .*a number with a decimal point, such as 1\.0/);
});

test("a list has a fixed length", () => {
  assert.match(read("border_shades = { 1.0, 1.0, 1.0 }").complaints[0], /^2: .*"}"/);
  assert.match(read("gradient_shades = { 1.0, 1.0 }").complaints[0], /^2: .*","/);
});

test("styles merge option by option", () => {
  const { style } = read("roundness = 4 glazestyle = 3", over("roundness = 0"));
  assert.is(style.option(OPTIONS.roundness), 0);
  assert.is(style.option(OPTIONS.glazeStyle), 3);
});

test("FALSE undoes another style's colours", () => {
  assert.is(read('border_colors = { "red", "blue" }', over("border_colors = FALSE")).svg, read("").svg);
});

test("an ignored option gets a warning, and the block goes on", () => {
  const { style, complaints } = read('gradients = TRUE\nscrollbar_color = mix (0.5, "red", "blue") roundness = 3');
  assert.equal(complaints, [
    '2: retired-engine-option: the engine option "gradients" has no effect any more; remove it',
    '3: retired-engine-option: the engine option "scrollbar_color" has no effect any more; remove it',
  ]);
  assert.is(style.option(OPTIONS.roundness), 3);
});

test("a renamed option sets its successor", () => {
  const { style, complaints } = read("lightborder_ratio = 1.4");
  assert.is(style.option(OPTIONS.rimShade), 1.4);
  assert.equal(complaints, [
    '2: retired-engine-option: the engine option "lightborder_ratio" has a new name; write "lightborder_shade"',
  ]);
});

test("hilight_ratio has a scale of its own", () => {
  const { style, complaints } = read("hilight_ratio = 0.90909");
  assert.is(style.option(OPTIONS.highlightShade), 1);
  assert.match(complaints[0], 'write "highlight_shade", and divide the value by 0.90909');
});

test("each default, written out, draws as no option does", () => {
  const settings = Object.values(OPTIONS).filter((option) => "fallback" in option);
  const { svg, complaints } = read(
    settings.map((option) => `${option.name} = ${option.format(option.fallback)}`).join("\n"),
  );
  assert.equal(complaints, []);
  assert.is(svg, read("").svg);
});

test("any statements give a picture, and complaints only with a line", () => {
  const value = fc.constantFrom("0", "3", "255", "0.0", "9.5", "TRUE", "FALSE", '"red"', "{ 0.0, 2.0 }", "{", "-1", "");
  const statement = fc.tuple(fc.constantFrom(...SYNTAX.map(({ name }) => name)), value).map((pair) => pair.join(" = "));
  const holds = (statements) => {
    const { svg, complaints } = read(statements.join("\n"));
    return svg.includes("<path") && complaints.every((complaint) => /^\d+: /.test(complaint));
  };
  fc.assert(fc.property(fc.array(statement, { maxLength: 4 }), holds), { seed: 5, numRuns: 150 });
});

test.run();
