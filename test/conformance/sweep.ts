// Sweeps an engine's options through their values, and compares each picture with real GTK's.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { encodePng } from "../../harness/graphics/images/encode-png.ts";
import { figures, rasterizer, shootBoth } from "./compare.ts";
import { comparePixels, unjudged } from "./pixels.ts";
import { HERE, scenesIn } from "./scenes.ts";

const FOLDER = join(tmpdir(), `themeshot-sweep-${process.getuid()}`);
const SCENES = new Map(scenesIn(join(HERE, "scenes")).map((file) => [basename(file).replace(/\.\w+$/, ""), file]));
const QUICK_STRIDE = 16;

/** Every colour differs from the others, except where murrine picks between two by uninitialised memory. */
function gtkrcWith(engine, block, style) {
  return `style "swept" {
  xthickness = 3
  ythickness = 3
  bg[NORMAL] = "#d8d2c4"  bg[ACTIVE] = "#a9b4a0"  bg[PRELIGHT] = "#e6d2a8"  bg[SELECTED] = "#4f7fb8"  bg[INSENSITIVE] = "#c9c3cf"
  fg[NORMAL] = "#202428"  fg[ACTIVE] = "#403010"  fg[PRELIGHT] = "#103040"  fg[SELECTED] = "#fff8e8"  fg[INSENSITIVE] = "#7d7870"
  base[NORMAL] = "#fbfaf2"  base[ACTIVE] = "#8f9aa8"  base[PRELIGHT] = "#e0ecf4"  base[SELECTED] = "#b8604f"  base[INSENSITIVE] = "#dcdce4"
  text[NORMAL] = "#301818"  text[ACTIVE] = "#f4f4fc"  text[PRELIGHT] = "#183018"  text[SELECTED] = "#f0fff0"  text[INSENSITIVE] = "#888078"
  ${style}
  engine "${engine}" { ${block} }
}
style "expanders" {
  fg[NORMAL] = "#301818"  fg[PRELIGHT] = "#183018"  fg[ACTIVE] = "#f4f4fc"  fg[SELECTED] = "#f0fff0"  fg[INSENSITIVE] = "#888078"
  base[NORMAL] = "#d8d2c4"  base[PRELIGHT] = "#e6d2a8"
}
class "GtkWidget" style "swept"
class "GtkExpander" style "expanders"
class "GtkTreeView" style "expanders"
`;
}

/** Named by its content, so that GTK's cached answers serve the next run. */
export function writeSweptTheme(engine, block, style = "") {
  const text = gtkrcWith(engine, block, style);
  const folder = join(FOLDER, createHash("sha1").update(text).digest("hex"));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "gtkrc"), text);
  return join(folder, "gtkrc");
}

async function pictures(engine, { scenes, given = "", style = "", rtl }, statement) {
  const theme = writeSweptTheme(engine, `${given} ${statement}`, style);
  const pairs = await shootBoth({ theme, scenes: scenes.split(" ").map((name) => SCENES.get(name)), rtl });
  return Promise.all(
    pairs.map(async ({ name, real, shot }) => {
      if (shot.error) throw shot.error;
      const skipped = unjudged({ widgets: real.json.widgets, paints: [] });
      return { name, real: real.png, ours: await rasterizer.rasterize(shot), skipped };
    }),
  );
}

function movedFrom(before, after, at) {
  return [0, 1, 2].some((channel) => Math.abs(before.data[at + channel] - after.data[at + channel]) > 4);
}

/** How many pixels the value changes on either side, and how many of those we get wrong. */
function changes(plain, swept, marked) {
  const count = { changed: 0, wrong: 0 };
  for (let at = 0; at < swept.real.data.length; at += 4) {
    if (!movedFrom(plain.real, swept.real, at) && !movedFrom(plain.ours, swept.ours, at)) continue;
    count.changed++;
    if (marked.data[at + 1] === 0) count.wrong++;
  }
  return count;
}

async function judge(engine, row, value, plain) {
  const statement = `${row.option} = ${value}`;
  const name = [statement, row.given, row.style, row.rtl && "rtl"].filter(Boolean).join("; ");
  const total = { share: 1, changed: 0, wrong: 0 };
  for (const [index, swept] of (await pictures(engine, row, statement)).entries()) {
    const { share, picture } = comparePixels(swept.real, swept.ours, swept.skipped);
    const { changed, wrong } = changes(plain[index], swept, picture);
    Object.assign(total, {
      share: Math.min(total.share, share),
      changed: total.changed + changed,
      wrong: total.wrong + wrong,
    });
    const stem = process.env.SWEEP_OUT && join(process.env.SWEEP_OUT, `${name} ${swept.name}`.replace(/[^\w.]+/g, "-"));
    for (const [kind, bitmap] of Object.entries(stem ? { gtk: swept.real, ours: swept.ours, diff: picture } : {}))
      writeFileSync(`${stem}.${kind}.png`, encodePng({ ...bitmap, hasAlpha: true }));
  }
  const faults = [`${total.wrong} of ${total.changed} changed pixels are wrong`];
  return { name, pixels: total.share, "changed pixels": 1 - total.wrong / (total.changed || 1), faults };
}

/**
 * One result for each value of each row: `{ name, pixels, "changed pixels", faults }`. A row has
 * - `option`, and `values` as they are written in a gtkrc;
 * - `scenes`: the names, with spaces between them, of some in scenes/ that show the option;
 * - optionally `given`, more of the engine's block; `style`, more of the style around it; and `rtl`.
 * With SWEEP_OUT set to a folder, the pictures are kept there.
 */
async function sweepResults(engine, rows) {
  const results = [];
  for (const row of rows) {
    const plain = await pictures(engine, row, "");
    for (const value of row.values) results.push(await judge(engine, row, value, plain));
  }
  return results;
}

/** A suite's figures. `changed pixels` counts only what a value changes, so that a small detail cannot hide. */
export async function sweep(engine, rows, { quick }) {
  const sample = rows
    .filter((_, index) => index % QUICK_STRIDE === 0)
    .map((row) => ({ ...row, values: row.values.slice(-1) }));
  const results = await sweepResults(engine, quick ? sample : rows);
  return figures(`${engine}: ${results.length} option values`, results, { pixels: 0.995, "changed pixels": 0.98 });
}
