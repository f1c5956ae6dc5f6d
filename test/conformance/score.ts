// Compares chosen themes and scenes with real GTK, and keeps the pictures. See docs/conformance.md.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { mean, percent, rasterizer } from "./compare.ts";
import { HERE } from "./scenes.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scene: { type: "string", multiple: true },
    rc: { type: "string", multiple: true },
    root: { type: "string" },
    gtk3: { type: "boolean" },
    rtl: { type: "boolean" },
    backdrop: { type: "boolean" },
    scale: { type: "string" },
    faults: { type: "boolean" },
    "no-pixels": { type: "boolean" },
    out: { type: "string" },
  },
});
const folder = values.gtk3 ? "./gtk3" : ".";
const { compare } = await import(`${folder}/compare.ts`);
const { installedThemes } = await import(`${folder}/gtk.ts`);
const { CORE_SCENES } = await import(`${folder}/scenes.ts`);
const pixels = !values["no-pixels"];
const findScene = (name) =>
  [name, ...["ui", "ts"].map((type) => join(HERE, "scenes", `${name}.${type}`))].find(
    (file) => /\.\w+$/.test(file) && existsSync(file),
  );
const scenes =
  values.scene?.flatMap((list) => list.split(",")).map((name) => resolve(findScene(name) ?? name)) ?? CORE_SCENES;
const shown = ["style", "layout", values.gtk3 ? "errors" : "paints", ...(pixels ? ["pixels"] : [])];
const summary = (rows) => shown.map((figure) => `${figure} ${percent(mean(rows, figure))}`).join("  ");

const all = [];
for (const theme of positionals.length > 0 ? positionals : installedThemes()) {
  const out = values.out && join(values.out, theme.replace(/[^\w-]/g, "_"));
  const rows = await compare({
    theme,
    scenes,
    pixels,
    out,
    rtl: values.rtl,
    backdrop: values.backdrop,
    scale: Number(values.scale ?? 1),
    root: values.root,
    rc: values.rc?.map((file) => resolve(file)),
  });
  console.log(`${theme.padEnd(26)} ${summary(rows)}`);
  for (const row of values.faults ? rows : []) {
    console.log([`  ${row.name.padEnd(24)} ${summary([row])}`, ...row.faults.slice(0, 8)].join("\n      "));
  }
  all.push(...rows);
}
console.log(`${"all".padEnd(26)} ${summary(all)}`);
await rasterizer.close();
