import { resolve } from "node:path";
import { Gtk3Renderer } from "../../../harness/toolkits/gtk3/render/renderer.ts";
import { rasterizer, save } from "../compare.ts";
import { comparePixels } from "../pixels.ts";
import { askGtk, LIBRARY, sheetOf } from "./gtk.ts";
import { prepareScene } from "./scenes.ts";
import { compareStructure, errorFault } from "./structure.ts";

const GREY = 128;
let renderer: Promise<Gtk3Renderer> | undefined;

/** Our shot of a prepared scene. */
export async function shoot(css, { scene, extras }, { rtl, backdrop, scale } = {}) {
  renderer ??= Gtk3Renderer.create({ iconTheme: "Adwaita" });
  const variant = { direction: rtl ? "rtl" : "ltr", backdrop, scale };
  return (await renderer).render({ css, resources: [LIBRARY] }, scene, variant, extras);
}

/** Makes the next shot read its theme again. */
export async function forgetThemes() {
  renderer = undefined;
}

/** With the picture laid over grey, shadows and round corners are judged too. */
export function overGrey({ width, height, data: source }) {
  const data = Buffer.alloc(source.length, 255);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = source[at + 3] / 255;
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = Math.round(GREY + (source[channel] - GREY) * alpha);
  }
  return { width, height, data, hasAlpha: false };
}

/**
 * One row a scene: `{ name, style, layout, errors, pixels, faults }`, each figure a share from 0 to 1.
 * - `theme`: a style sheet's path or an installed theme's name. A theme of our own is cached by its whole folder's content.
 * - `scenes`: see `prepareScene`.
 * - Optional: `rtl`, `backdrop`, `scale`, `pixels: false` to leave the browser out, and `out`, a folder for the pictures.
 */
export async function compare({ theme, scenes: given, pixels = true, out, ...variant }) {
  const css = resolve(sheetOf(theme));
  const scenes = await Promise.all(given.map(prepareScene));
  const answers = await askGtk({ css, scenes, ...variant });
  const shots = [];
  for (const scene of scenes) shots.push(await shoot(css, scene, variant).catch((error) => ({ error })));
  const rows = shots.map(async (shot, index) => {
    const [{ name }, real] = [scenes[index], answers[index]];
    if (shot.error) return { name, style: 0, layout: 0, errors: 0, pixels: 0, faults: [shot.error.stack] };
    const json = shot.describe();
    const { style, layout, faults } = compareStructure(real.json, json);
    const error = errorFault(real.json.errors, json.errors);
    const row = { name, style, layout, errors: Number(!error), faults: error ? [error, ...faults] : faults };
    if (!pixels) return row;
    const ours = await rasterizer.rasterize(shot);
    const { share, picture } = comparePixels(overGrey(real.png), overGrey(ours));
    if (out) save(out, name, real, ours, json, picture);
    return { ...row, pixels: share };
  });
  return Promise.all(rows);
}
