// One-line edits to installed GTK 3 themes, through `update` and `test`: is the first cause the edited line?
import { join } from "node:path";
import { describeCause, groupByCause } from "../../../harness/analysis/blame/cause.ts";
import { HOST } from "../../../harness/app/host.ts";
import { resolveSettings } from "../../../harness/app/settings.ts";
import { SceneLoader } from "../../../harness/runner/plan/scene-loader.ts";
import { runShots } from "../../../harness/runner/run.ts";
import { rasterizer } from "../compare.ts";
import { themeCopies } from "../gtk3/edits.ts";
import { Dice } from "../gtkrc/dice.ts";

const SEED = 6;
const TARGET = 0.95;
const EDITS_PER_THEME = 5;
const TRIES_PER_THEME = 20;

const squeezed = (text) => text.replace(/\s+/g, "");

/** A dropped line has no number any more, so the cause must say what it said. */
function isRight(cause, copy, edit) {
  if (edit.edited === undefined) return squeezed(edit.code) === squeezed(`${cause.property}:${cause.before};`);
  return join(copy.root, cause.file) === edit.file && cause.line === edit.line;
}

async function* trials(dice) {
  const loader = new SceneLoader(HOST);
  for await (const { copy, files, inUse } of themeCopies(dice)) {
    const settings = await resolveSettings({ cwd: copy.root, theme: [copy.main], scenes: files });
    const run = async (command) => (await runShots({ command, settings, rasterizer, loader })).results.shots;
    await run("update");
    for (let tries = 0, found = 0; tries < TRIES_PER_THEME && found < EDITS_PER_THEME; tries++) {
      const edit = copy.pickEdit(dice, inUse);
      const changed = (await copy.with(edit, () => run("test"))).filter(({ status }) => status === "changed");
      if (changed.length === 0) continue;
      found++;
      const [{ cause }] = groupByCause(changed);
      yield { right: isRight(cause, copy, edit), fault: `${copy.describe(edit)}: blamed ${describeCause(cause)}` };
    }
  }
}

export default async function gtk3Blame({ quick, seed = SEED }) {
  const all = [];
  for await (const trial of trials(new Dice(seed))) if (all.push(trial) === (quick ? EDITS_PER_THEME : 100)) break;
  const faults = all.filter(({ right }) => !right).map(({ fault }) => fault);
  const value = (all.length - faults.length) / all.length;
  return [
    { name: `of ${all.length} edits that change a shot, the first cause is the edit`, value, target: TARGET, faults },
  ];
}
