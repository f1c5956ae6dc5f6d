import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { encodePng } from "../../harness/graphics/images/encode-png.ts";
import { Rasterizer } from "../../harness/graphics/raster/rasterizer.ts";
import { describeShot } from "../../harness/toolkits/gtk2/render/describe.ts";
import { Gtk2Renderer } from "../../harness/toolkits/gtk2/render/renderer.ts";
import { askGtk, gtkrcOf } from "./gtk.ts";
import { comparePixels, unjudged } from "./pixels.ts";
import { prepareScene } from "./scenes.ts";
import { compareStructure } from "./structure.ts";

export const rasterizer = new Rasterizer();
const renderers = new Map();
const preparedFiles = new Map();

function prepared(given, folder) {
  if (typeof given !== "string") return prepareScene(given, folder);
  if (!preparedFiles.has(given)) preparedFiles.set(given, prepareScene(given, folder));
  return preparedFiles.get(given);
}

function withKeys({ script, extras, ...rest }, keys) {
  return {
    ...rest,
    extras: { ...extras, keys },
    script: [...script, ...keys.map(({ id, key }) => ["key", `${id}:${key}`])],
  };
}

/**
 * Shows scenes in real GTK and in themeshot. Each item has `name`, `real` (`json`, `png`), `shot` and GTK's `warnings`.
 * - `theme`: a gtkrc's path or an installed theme's name. A theme of our own is cached by its whole folder's content.
 * - `scenes`: see `prepareScene`.
 * - Optional: `rc`, `locale`, `rtl`, `root`, `iconTheme`, and `keys` as `[{ id, key }]`.
 */
export async function shootBoth({ theme, scenes: given, keys = [], iconTheme, ...request }) {
  const gtkrc = resolve(gtkrcOf(theme));
  const scenes = await Promise.all(given.map(async (scene) => withKeys(await prepared(scene, dirname(gtkrc)), keys)));
  const { warnings, shots } = await askGtk({ ...request, gtkrc, scenes });
  if (!renderers.has(iconTheme)) renderers.set(iconTheme, await Gtk2Renderer.create({ iconTheme }));
  const renderer = renderers.get(iconTheme);
  renderer.forget();
  const variant = { direction: request.rtl ? "rtl" : "ltr", locale: request.locale };
  const pairs = [];
  for (const [index, { scene, extras }] of scenes.entries()) {
    const rooted = { ...scene, options: { ...scene.options, root: request.root ?? scene.options.root } };
    const shot = await renderer
      .render({ gtkrc, rc: request.rc }, rooted, variant, extras)
      .catch((error) => ({ error }));
    pairs.push({ name: scene.name, real: shots[index], shot, warnings });
  }
  return pairs;
}

export function save(out, name, real, ours, json, diff) {
  mkdirSync(out, { recursive: true });
  copyFileSync(real.file, join(out, `${name}.gtk.png`));
  writeFileSync(join(out, `${name}.gtk.json`), JSON.stringify(real.json));
  writeFileSync(join(out, `${name}.ours.json`), JSON.stringify(json));
  writeFileSync(join(out, `${name}.ours.png`), encodePng(ours));
  writeFileSync(join(out, `${name}.diff.png`), encodePng(diff));
}

/**
 * One row a scene: `{ name, style, layout, paints, keys, pixels, faults, engines }`, each figure a share from 0 to 1. It takes what
 * `shootBoth` takes, `pixels: false` to leave the browser out, and `out`, a folder for the pictures.
 */
export async function compare({ pixels = true, out, ...request }) {
  const rows = (await shootBoth(request)).map(async ({ name, real, shot }) => {
    if (shot.error) return { name, style: 0, layout: 0, paints: 0, keys: 0, pixels: 0, faults: [shot.error.stack] };
    const json = describeShot(shot);
    const engines = new Set(real.json.widgets.map(({ style }) => style.engineType));
    const row = { name, engines, ...compareStructure(real.json, json) };
    if (!pixels) return row;
    const ours = await rasterizer.rasterize(shot);
    const { share, picture } = comparePixels(real.png, ours, unjudged(real.json));
    if (out) save(out, name, real, ours, json, picture);
    return { ...row, pixels: share };
  });
  return Promise.all(rows);
}

export function mean(rows, figure) {
  return rows.reduce((total, row) => total + row[figure], 0) / rows.length;
}

export function percent(share) {
  return `${(Math.floor(share * 1e4 + 1e-9) / 100).toFixed(2)}%`;
}

/** A suite's figures from rows: the mean of each share that `targets` names, with the faults behind it. */
export function figures(label, rows, targets) {
  return Object.entries(targets).map(([figure, target]) => ({
    name: `${label}: ${figure}`,
    value: mean(rows, figure),
    target,
    faults: rows
      .filter((row) => row[figure] < target)
      .map((row) => `${row.name} ${percent(row[figure])} ${row.faults[0] ?? ""}`),
  }));
}
