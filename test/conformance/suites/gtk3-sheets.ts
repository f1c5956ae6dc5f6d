// Seeded style sheets, many with errors: do they give GTK's values, lines and errors?
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Files } from "../../../harness/base/files/files.ts";
import { createBitmap } from "../../../harness/graphics/images/bitmap.ts";
import { encodePng } from "../../../harness/graphics/images/encode-png.ts";
import { loadTheme } from "../../../harness/toolkits/gtk3/theme/theme.ts";
import { cached } from "../cache.ts";
import { probeBinary, runProbe } from "../gtk3/gtk.ts";
import { readRecord } from "../gtk3/record.ts";
import { generateSheets } from "../gtk3/sheets/generate.ts";
import { nodesLike } from "../gtk3/sheets/nodes.ts";
import { errorFault, styleFault } from "../gtk3/structure.ts";
import { HERE } from "../scenes.ts";

const SCENE = join(HERE, "gtk3/sheets/scene.ui");
const RESET = join(HERE, "gtk3/sheets/reset.css");
const STATES = ["hover", "press", "selected"].map((verb) => [verb, verb]);
const BATCH = 50;

const hasRecord = (folder) => existsSync(join(folder, "record"));

/** One run of the probe takes many sheets. After one that makes GTK crash, another run takes the rest. */
async function recordAll(folders) {
  const steps = folders.flatMap((folder) => [
    ["sheet", RESET],
    ["record", join(folder, "reset")],
    ["sheet", join(folder, "gtk.css")],
    ["record", join(folder, "record")],
  ]);
  try {
    if (folders.length > 0) await runProbe([["sheet", RESET], ["open", SCENE], ...STATES, ...steps]);
  } catch (error) {
    if (!/SIGSEGV|SIGABRT/.test(error.message)) throw error;
    await recordAll(folders.filter((folder) => !hasRecord(folder)).slice(1));
  }
}

/** For each seed, a folder with its theme and, unless GTK crashes on it, GTK's record. */
async function askAbout(seeds) {
  const themes = seeds.map(generateSheets);
  const foldersIn = (parent) => seeds.map((seed) => join(parent, String(seed)));
  const parent = await cached(
    [probeBinary(), readFileSync(SCENE), readFileSync(RESET), JSON.stringify(themes)],
    (out) => {
      for (const [index, folder] of foldersIn(out).entries()) {
        mkdirSync(folder);
        writeFileSync(join(folder, "dot.png"), encodePng(createBitmap(2, 2)));
        for (const [name, text] of Object.entries(themes[index])) writeFileSync(join(folder, name), text);
      }
      return recordAll(foldersIn(out));
    },
  );
  return foldersIn(parent);
}

function compareOne(folder) {
  const real = readRecord(readFileSync(join(folder, "record"), "utf8"));
  const theme = loadTheme({ css: join(folder, "gtk.css") }, new Files());
  const styles = theme.styles();
  const faults = nodesLike(real.nodes).map((node, index) => {
    const fault = styleFault(real.nodes[index].style, styles.print(node), { lines: true });
    return fault && `${node} ${fault}`;
  });
  return { folder, real, values: faults.find(Boolean), errors: errorFault(real.errors, theme.errors) };
}

export default async function gtk3Sheets({ quick, seed = 0 }) {
  const wanted = quick ? 40 : 500;
  const folders = [];
  for (let first = seed; folders.filter(hasRecord).length < wanted; first += BATCH) {
    folders.push(...(await askAbout(Array.from({ length: BATCH }, (_, index) => first + index))));
    if (folders.filter(hasRecord).length < folders.length / 2) throw new Error("real GTK crashes on most sheets");
  }
  const rows = folders.filter(hasRecord).map(compareOne);
  const counts = {
    values: rows.flatMap(({ real }) => real.nodes.flatMap(({ style }) => Object.keys(style))).length,
    errors: rows.flatMap(({ real }) => real.errors).length,
  };
  return Object.entries(counts).map(([kind, count]) => {
    const faults = rows.filter((row) => row[kind]).map((row) => `${row.folder}: ${row[kind]}`);
    const name = `${rows.length} sheets (${folders.length - rows.length} more crash GTK): all ${count} ${kind}`;
    return { name, value: 1 - faults.length / rows.length, target: 1, faults };
  });
}
