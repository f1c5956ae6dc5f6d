import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadScene } from "../../harness/app/load-scene.ts";
import { placeScene } from "../../harness/toolkits/common/builder/place-scene.ts";
import { readBuilder } from "../../harness/toolkits/common/builder/read.ts";
import { pageScript, textScript, toBuilder, toScript, withIds } from "./export.ts";

export const HERE = fileURLToPath(new URL(".", import.meta.url));

/** The scenes that every installed theme is measured on. */
export const CORE_SCENES =
  "bars buttons checks combos dialog emacs entries frames labels list menu notebooks progress ranges"
    .split(" ")
    .map((name) => join(HERE, "scenes", `${name}.ui`));

export function scenesIn(folder) {
  return readdirSync(folder)
    .filter((name) => /\.(ui|ts)$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** In a GtkBuilder scene, an id that starts with hover-, press- or focus- asks for that state. */
export function statesByName(xml) {
  const ids = (verb) => [...xml.matchAll(new RegExp(`\\bid="(${verb}-[^"]*)"`, "g"))].map(([, id]) => id);
  return { focus: ids("focus"), hover: ids("hover"), press: ids("press") };
}

/**
 * Readies a scene for both sides: `scene` and `extras` for us, `xml` and `script` for the probe.
 * It is given as a file's path, or as `{ name, scene }` or `{ name, xml }`.
 */
export async function prepareScene(given, folder) {
  const isFile = typeof given === "string";
  const xml = isFile && !given.endsWith(".ts") ? readFileSync(given, "utf8") : given.xml;
  if (xml !== undefined) {
    const file = isFile ? given : join(folder, `${given.name}.ui`);
    const specs = readBuilder(Buffer.from(xml), file);
    const scene = await placeScene({ content: () => specs, options: {} }, file);
    const extras = statesByName(xml);
    return { scene, extras, xml, script: Object.entries(extras).flatMap(([verb, ids]) => ids.map((id) => [verb, id])) };
  }
  const loaded = await (isFile ? loadScene(given) : placeScene(given.scene, join(folder, `${given.name}.ts`)));
  const specs = withIds(loaded.objects({ stockIds: [], iconSizes: [] }));
  const scene = { ...loaded, objects: () => specs, options: { ...loaded.options, keys: undefined } };
  return {
    scene,
    extras: {},
    xml: toBuilder(specs),
    script: [
      ...Object.entries(loaded.options.classes ?? {}).map((pair) => ["class", ...pair]),
      ...pageScript(specs, loaded.options.pages),
      ...toScript(specs, loaded.options.states),
      ...textScript(specs),
    ],
  };
}
