import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { shootOne } from "./support.ts";

async function keysRead(declarations) {
  const { window, styles } = await shootOne(`label { ${declarations} }`);
  return styles.readsOf(window.child.node).map(({ key }) => key);
}

async function refusal(css, values) {
  return shootOne(css, "GtkLabel", values).then(
    () => "drawn",
    ({ name, message }) => `${name}: ${message}`,
  );
}

test("a value is read only where the picture depends on it", async () => {
  const idle =
    "border-radius: 4px; border-color: red; background-size: 3px; text-shadow: 1px 1px red; outline-color: red";
  const unused = await keysRead(idle);
  const used = await keysRead(`${idle}; border-top: 1px solid red; background-image: image(red)`);
  for (const key of ["border-top-left-radius", "border-top-color", "background-size"]) {
    assert.equal([unused.includes(key), used.includes(key)], [false, true], key);
  }
  assert.equal(
    used.filter((key) => ["border-left-color", "text-shadow", "outline-color"].includes(key)),
    [],
  );
});

test("a smooth gradient and a plain colour stay shapes", async () => {
  const { svg } = await shootOne(
    "label { background-image: linear-gradient(red, blue), image(lime); border-radius: 4px }",
  );
  assert.match(svg, "<linearGradient");
  assert.not.match(svg, /<image|<clipPath/);
});

test("the shadow of a large box takes the images of a small one", async () => {
  const css = "label { margin: 20px; box-shadow: 0 2px 5px black; border-radius: 6px }";
  const images = async (side) =>
    (await shootOne(css, "GtkLabel", { "width-request": side, "height-request": side })).svg.match(/<image .*/g);
  assert.equal(await images(2000), await images(200));
});

test("image() takes the first file that loads, and else its colour", async () => {
  const { svg } = await shootOne('label { background-image: image(url("missing.png"), #123456) }');
  assert.match(svg, 'fill="#123456"');
});

test("a blur that is too large to compute is refused", async () => {
  assert.match(
    await refusal("label { box-shadow: 0 0 9999px red }"),
    /^InputError: the theme's shadows and images cover/,
  );
});

test("any lengths give a picture without NaN, or a refusal", async () => {
  const length = fc.constantFrom(0, 0.001, 0.5, 1, 7, 100, 1e9).map((amount) => `${amount}px`);
  const signed = fc.tuple(fc.constantFrom("", "-"), length).map((parts) => parts.join(""));
  const kind = fc.constantFrom("solid", "dotted", "dashed", "double", "groove");
  const declaration = fc.oneof(
    fc.tuple(signed, signed, length, signed).map((parts) => `box-shadow: ${parts.join(" ")} red`),
    fc.tuple(signed, length, signed).map((parts) => `box-shadow: inset 0 ${parts.join(" ")} red`),
    fc.tuple(kind, length).map(([style, radius]) => `border: 3px ${style}; border-radius: ${radius}`),
    fc.tuple(kind, length).map(([style, width]) => `border: ${Number.parseFloat(width) % 999}px ${style}`),
    fc.tuple(signed, signed).map(([a, b]) => `background-image: repeating-linear-gradient(red ${a}, blue ${b})`),
    fc
      .tuple(length, signed)
      .map(([a, b]) => `background-image: repeating-radial-gradient(circle ${a}, red ${b}, blue)`),
    fc
      .tuple(length, signed)
      .map(([a, b]) => `background-size: ${a} 5px; background-position: ${b}; background-repeat: space round`),
    fc.tuple(length, length).map(([a, b]) => `border-image: linear-gradient(red, blue) 2 / ${a} ${b} space`),
  );
  const property = fc.asyncProperty(fc.array(declaration, { minLength: 1, maxLength: 3 }), async (declarations) => {
    const { svg = "", name = "InputError" } = await shootOne(`label { ${declarations.join("; ")} }`).catch(
      (error) => error,
    );
    return name === "InputError" && !/NaN|Infinity/.test(svg.replace(/base64,[^"]*/g, ""));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
