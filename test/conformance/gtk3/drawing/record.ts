// Asks real GTK for the answers that the unit tests of GTK 3's painter, controls and menus compare with:
// node --import tsx test/conformance/gtk3/drawing/record.ts
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../../cache.ts";
import { askGtk } from "../gtk.ts";
import { prepareScene } from "../scenes.ts";
import { CONTROL_SET, listing, painterSet, RECORDED } from "./sets.ts";

async function record({ theme, scenes: given }, variant, ending, isListed) {
  const scenes = await Promise.all(given.map(prepareScene));
  for (const [index, { file, json }] of (await askGtk({ css: theme, scenes, ...variant })).entries()) {
    const path = join(RECORDED, scenes[index].name + ending);
    if (isListed) writeFileSync(`${path}.txt`, listing(json));
    if (!variant.rtl) copyFileSync(file, `${path}.png`);
  }
}

mkdirSync(RECORDED, { recursive: true });
const painter = painterSet(join(CACHE, "gtk3-drawing"));
await record(painter, {}, "", false);
await record(
  { ...painter, scenes: painter.scenes.filter(({ name }) => name === "shadows") },
  { scale: 2 },
  "@2",
  false,
);
await record(CONTROL_SET, {}, "", true);
await record(CONTROL_SET, { rtl: true, backdrop: true }, "@rtl", true);
process.exit();
