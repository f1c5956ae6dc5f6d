// Edits to copies of themes, through `update` and `test`: is the first cause the edited line?
import { join } from "node:path";
import { describeCause, groupByCause } from "../../harness/analysis/blame/cause.ts";
import { HOST } from "../../harness/app/host.ts";
import { resolveSettings } from "../../harness/app/settings.ts";
import { SceneLoader } from "../../harness/runner/plan/scene-loader.ts";
import { runShots } from "../../harness/runner/run.ts";
import { rasterizer } from "./compare.ts";

const TARGET = 0.95;
const EDITS_PER_THEME = 5;
const TRIES_PER_THEME = 30;

export function namesEdit(cause, copy, edit, namesDropped) {
  if (edit.edited === undefined) return namesDropped(cause, copy, edit);
  return join(copy.root, cause.file) === edit.file && cause.line === edit.line;
}

async function* trials({ themes, dice, namesDropped }) {
  const loader = new SceneLoader(HOST);
  for await (const { copy, files, inUse } of themes) {
    const settings = await resolveSettings({ cwd: copy.root, theme: [copy.main], scenes: files });
    const run = async (command) => (await runShots({ command, settings, rasterizer, loader })).results.shots;
    await run("update");
    for (let tries = 0, found = 0; tries < TRIES_PER_THEME && found < EDITS_PER_THEME; tries++) {
      const edit = copy.pickEdit(dice, inUse);
      const changed = (await copy.with(edit, () => run("test"))).filter(({ status }) => status === "changed");
      if (changed.length === 0) continue;
      found++;
      const [{ cause }] = groupByCause(changed);
      const right = namesEdit(cause, copy, edit, namesDropped);
      yield { right, fault: `${copy.describe(edit)}: blamed ${describeCause(cause)}` };
    }
  }
}

/**
 * A suite's figures for `count` edits that change a shot. `themes` gives `{ copy, files, inUse }`: a `ThemeCopy`, its scenes
 * and, optionally, the lines to edit. A dropped line has no number any more, so `namesDropped` judges the cause for one.
 */
export async function blameFigures({ count, ...options }) {
  const all = [];
  for await (const trial of trials(options)) if (all.push(trial) === count) break;
  const faults = all.filter(({ right }) => !right).map(({ fault }) => fault);
  const value = (all.length - faults.length) / all.length;
  return [
    { name: `of ${all.length} edits that change a shot, the first cause is the edit`, value, target: TARGET, faults },
  ];
}
