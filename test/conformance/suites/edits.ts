// One-line edits to installed themes: do the same shots change here as in real GTK?
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { Gtk2Renderer } from "../../../harness/toolkits/gtk2/render/renderer.ts";
import { changeFigures, differs } from "../changes.ts";
import { rasterizer } from "../compare.ts";
import { themeCopies } from "../edits.ts";
import { runProbe } from "../gtk.ts";
import { Dice } from "../gtkrc/dice.ts";
import { unjudged } from "../pixels.ts";
import { CORE_SCENES, prepareScene } from "../scenes.ts";

const SEED = 5;
const EDITS_PER_THEME = 8;

/** Each scene as both sides draw it now. Pictures are decoded only if their files differ. */
async function shootAll({ main: gtkrc, root }, scenes, renderer) {
  const out = mkdtempSync(join(root, "shots-"));
  await runProbe({ gtkrc, scenes }, out);
  renderer.forget();
  const shots = [];
  for (const { scene, extras } of scenes) {
    const [png, json] = ["png", "json"].map((type) => readFileSync(join(out, `${scene.name}.${type}`)));
    shots.push({ name: scene.name, png, json, ours: await renderer.render({ gtkrc }, scene, {}, extras) });
  }
  rmSync(out, { recursive: true });
  return shots;
}

async function changesOf(before, after) {
  const [sameReal, sameOurs] = [before.png.equals(after.png), before.ours.svg === after.ours.svg];
  const skipped = sameReal && sameOurs ? [] : [before, after].flatMap(({ json }) => unjudged(JSON.parse(json)));
  const drawn = sameOurs ? [] : await Promise.all([before, after].map(({ ours }) => rasterizer.rasterize(ours)));
  return {
    real: !sameReal && differs(PNG.sync.read(before.png), PNG.sync.read(after.png), skipped),
    ours: !sameOurs && differs(...drawn, skipped),
  };
}

/** For each edit, a row for each shot. */
async function* trials(dice) {
  const scenes = await Promise.all(CORE_SCENES.map((file) => prepareScene(file)));
  const renderer = await Gtk2Renderer.create();
  for await (const copy of themeCopies(dice)) {
    const before = await shootAll(copy, scenes, renderer);
    for (let count = 0; count < EDITS_PER_THEME; count++) {
      const edit = copy.pickEdit(dice);
      const after = await copy.with(edit, () => shootAll(copy, scenes, renderer));
      const row = async (shot, index) => ({
        name: `${shot.name}: ${copy.describe(edit)}`,
        ...(await changesOf(before[index], shot)),
      });
      yield Promise.all(after.map(row));
    }
  }
}

export default async function edits({ quick, seed = SEED }) {
  const all = [];
  for await (const rows of trials(new Dice(seed))) if (all.push(rows) === (quick ? 24 : 200)) break;
  return changeFigures(all.flat());
}
