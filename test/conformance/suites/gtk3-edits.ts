// One-line edits to installed GTK 3 themes: do the same shots change here as in real GTK?
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { changeFigures, differs } from "../changes.ts";
import { rasterizer } from "../compare.ts";
import { forgetThemes, shoot } from "../gtk3/compare.ts";
import { themeCopies } from "../gtk3/edits.ts";
import { shootInGtk } from "../gtk3/gtk.ts";
import { Dice } from "../gtkrc/dice.ts";

const SEED = 5;
const EDITS_PER_THEME = 8;

/** Each scene as both sides draw it now. Pictures are decoded only if their files differ. */
async function shootAll({ main: css, root }, scenes) {
  const out = mkdtempSync(join(root, "shots-"));
  await shootInGtk({ css, scenes, records: false }, out);
  await forgetThemes();
  const shots = [];
  for (const scene of scenes)
    shots.push({ png: readFileSync(join(out, `${scene.name}.png`)), ours: await shoot(css, scene) });
  rmSync(out, { recursive: true });
  return shots;
}

async function changesOf(before, after) {
  const drawn = () => Promise.all([before, after].map(({ ours }) => rasterizer.rasterize(ours)));
  return {
    real: !before.png.equals(after.png) && differs(PNG.sync.read(before.png), PNG.sync.read(after.png)),
    ours: before.ours.svg !== after.ours.svg && differs(...(await drawn())),
  };
}

/** For each edit, a row for each shot. Three edits in four hit a line that is in use. */
async function* trials(dice) {
  for await (const { copy, scenes, inUse } of themeCopies(dice)) {
    const before = await shootAll(copy, scenes);
    for (let count = 0; count < EDITS_PER_THEME; count++) {
      const edit = copy.pickEdit(dice, count % 4 === 3 ? copy.lines : inUse);
      const after = await copy.with(edit, () => shootAll(copy, scenes));
      const row = async ({ name }, index) => ({
        name: `${name}: ${copy.describe(edit)}`,
        ...(await changesOf(before[index], after[index])),
      });
      yield Promise.all(scenes.map(row));
    }
  }
}

export default async function gtk3Edits({ quick, seed = SEED }) {
  const all = [];
  for await (const rows of trials(new Dice(seed))) if (all.push(rows) === (quick ? EDITS_PER_THEME : 200)) break;
  return changeFigures(all.flat());
}
