import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPTIONS } from "../../../../../harness/toolkits/gtk2/engines/clearlooks/options.ts";
import { partsIn } from "../gtk-engines/parts.ts";
import { paintWithBlock } from "../inline.ts";

const BUTTON = { function: "box", detail: "button" };
const read = (block, after) => paintWithBlock("clearlooks", block, BUTTON, { after });

test("reads each kind of value", () => {
  const { style, complaints } = read(
    'style = GUMMY radius = 2.5 menubarstyle = 2 animation = TRUE hint = "scale" focus_color = shade (0.0, "#fff")',
  );
  assert.equal(complaints, []);
  assert.equal(
    ["variant", "radius", "menubar", "animation", "hint", "focusColor"].map((name) => style.option(OPTIONS[name])),
    ["GUMMY", 2.5, 2, true, "scale", { red: 0, green: 0, blue: 0 }],
  );
});

test("a radius needs a decimal point", () => {
  assert.match(read("radius = 3").complaints[0], /^2: .*a number with a decimal point/);
});

test("an unknown style names the four", () => {
  assert.match(read("style = SHINY").complaints[0], /^2: .*CLASSIC.*GLOSSY.*INVERTED.*GUMMY/);
});

test("a whole number wraps at 256", () => {
  assert.is(read("reliefstyle = 256").style.option(OPTIONS.relief), 0);
});

test("styles merge option by option", () => {
  const over = 'style "over" { engine "clearlooks" { radius = 0.0 } } class "GtkButton" style "over"';
  const { style } = read("radius = 4.0 style = GLOSSY", over);
  assert.equal([style.option(OPTIONS.radius), style.option(OPTIONS.variant)], [0, "GLOSSY"]);
});

test("a retired option is a warning, and the block goes on", () => {
  for (const name of ["sunkenmenubar", "progressbarstyle", "menuitemstyle", "listviewitemstyle"]) {
    const { style, complaints } = read(`${name} = 1 style = GUMMY`);
    assert.equal(complaints, [
      `2: retired-engine-option: the engine option "${name}" has no effect any more; remove it`,
    ]);
    assert.is(style.option(OPTIONS.variant), "GUMMY");
  }
});

test("any options and any size give a small SVG of finite numbers", () => {
  const decimal = fc.constantFrom("0.0", "0.4", "1.0", "9.5", "1000000.0");
  const style = fc.constantFrom("CLASSIC", "GLOSSY", "INVERTED", "GUMMY");
  const size = fc.tuple(fc.nat(40), fc.nat(40));
  const part = fc.constantFrom(...Object.values(partsIn(["any"])));
  fc.assert(
    fc.property(style, decimal, decimal, part, size, (variant, radius, contrast, given, sized) => {
      const block = `style = ${variant} radius = ${radius} contrast = ${contrast}`;
      const { svg, complaints } = paintWithBlock("clearlooks", block, { ...given, size: sized });
      assert.equal(complaints, []);
      assert.not.match(svg, /NaN|Infinity|undefined/);
      assert.ok(svg.length < 10_000);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.run();
