import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createBitmap } from "../../../../harness/graphics/images/bitmap.ts";
import { encodePng } from "../../../../harness/graphics/images/encode-png.ts";
import { child, widget } from "../trees/spec.ts";
import { CASES } from "./cases.ts";

const IN_A_ROW = 9;
/** Room for a case's shadows. */
export const MARGIN = 12;

function picture(width, height, colorAt) {
  const bitmap = createBitmap(width, height);
  for (let at = 0; at < width * height; at++) bitmap.data.set(colorAt(at % width, Math.trunc(at / width)), at * 4);
  return encodePng(bitmap);
}

const FILES = {
  "small.png": picture(12, 9, (x, y) => [x * 21, y * 28, ((x + y) % 2) * 255, x === 3 ? 100 : 255]),
  "double.png": picture(24, 18, (x, y) => [0, y * 14, x * 10, 255]),
  "large.png": picture(96, 72, (x, y) => [x * 2, ((y >> 2) % 2) * 255, ((x >> 3) % 2) * 255, 255]),
  "dot-symbolic.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
    <path d="M2 2h6v6H2z" fill="#888"/><circle class="error" cx="11" cy="11" r="4"/><path d="M2 14L7 10" stroke="#0a0"/></svg>`,
};

/** Writes a theme that gives the widget `NAME-INDEX` each case, and returns its style sheet's path. */
export function writeTheme(folder) {
  const rules = Object.entries(CASES).flatMap(([name, { declarations }]) =>
    declarations.map((each, index) => `#${name}-${index} { ${each}; }`),
  );
  const css = ["window { background: #ddd; color: #222; }", ...rules].join("\n");
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries({ ...FILES, "gtk.css": css }))
    writeFileSync(join(folder, name), content);
  return join(folder, "gtk.css");
}

/** A scene for each set of cases. `folder` is the theme's. */
export function caseScenes(folder) {
  return Object.entries(CASES).map(([name, { type, values, declarations }]) => {
    const own = { ...values, ...(values.file && { file: join(folder, values.file) }), margin: MARGIN };
    const cells = declarations.map((_, index) => {
      const place = { "left-attach": index % IN_A_ROW, "top-attach": Math.trunc(index / IN_A_ROW) };
      return child(widget(type, { id: `${name}-${index}`, name: `${name}-${index}`, ...own }), place);
    });
    return { name, objects: [widget("GtkWindow", {}, [child(widget("GtkGrid", {}, cells))])] };
  });
}
