// One-line edits to installed themes, through `update` and `test`: is the first cause the edited line?

import { join } from "node:path";
import { describeCause, groupByCause } from "../../../harness/analysis/blame/cause.ts";
import { HOST } from "../../../harness/app/host.ts";
import { resolveSettings } from "../../../harness/app/settings.ts";
import { PACKAGE_ROOT } from "../../../harness/base/files/package.ts";
import { SceneLoader } from "../../../harness/runner/plan/scene-loader.ts";
import { runShots } from "../../../harness/runner/run.ts";
import { rasterizer } from "../compare.ts";
import { themeCopies } from "../edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { scenesIn } from "../scenes.ts";

const SEED = 6;
const TARGET = 0.95;
const EDITS_PER_THEME = 5;
const TRIES_PER_THEME = 30;
const SCENES_PER_THEME = 6;
const GALLERY = scenesIn(join(PACKAGE_ROOT, "scenes")).filter((file) => !file.includes("/_"));

const spelling = (text) => text.replaceAll("_", "-").replace(/\s+/g, "");

function enclosingStyle({ lines }, { file, line }) {
  const above = lines.filter((each) => each.file === file && each.line < line);
  return above.map(({ code }) => /^\s*style\s+"([^"]*)"/.exec(code)?.[1]).findLast((name) => name !== undefined);
}

/** A dropped line has no number any more, so the cause must name what it said, and the style that it stood in. */
function namesOldRule(cause, copy, edit) {
  const code = spelling(edit.code);
  if (code.startsWith("gtk-color-scheme="))
    return cause.kind !== "added" && code.includes(spelling(`${cause.property}:`));
  if (cause.before === null || (cause.style !== undefined && cause.style !== enclosingStyle(copy, edit))) return false;
  if (/^(?:class|widget|widget-class)"/.test(code)) return code === spelling(cause.property + cause.before);
  const [name, value] = code.split("=");
  if (cause.property === "image") return spelling(cause.before).includes(value);
  return [cause.property, `color["${cause.property}"]`].map(spelling).includes(name);
}

function isRight(cause, copy, edit) {
  if (edit.edited === undefined) return namesOldRule(cause, copy, edit);
  return join(copy.root, cause.file) === edit.file && cause.line === edit.line;
}

async function* trials(dice) {
  const loader = new SceneLoader(HOST);
  for await (const copy of themeCopies(dice)) {
    const scenes = dice.some(SCENES_PER_THEME, SCENES_PER_THEME, () => dice.pick(GALLERY));
    const settings = await resolveSettings({ cwd: copy.root, theme: [copy.main], scenes });
    const run = async (command) => (await runShots({ command, settings, rasterizer, loader })).results.shots;
    await run("update");
    for (let tries = 0, found = 0; tries < TRIES_PER_THEME && found < EDITS_PER_THEME; tries++) {
      const edit = copy.pickEdit(dice);
      const changed = (await copy.with(edit, () => run("test"))).filter(({ status }) => status === "changed");
      if (changed.length === 0) continue;
      found++;
      const [{ cause }] = groupByCause(changed);
      yield { right: isRight(cause, copy, edit), fault: `${copy.describe(edit)}: blamed ${describeCause(cause)}` };
    }
  }
}

export default async function blame({ quick, seed = SEED }) {
  const all = [];
  for await (const trial of trials(new Dice(seed))) if (all.push(trial) === (quick ? 60 : 100)) break;
  const faults = all.filter(({ right }) => !right).map(({ fault }) => fault);
  const value = (all.length - faults.length) / all.length;
  return [
    { name: `of ${all.length} edits that change a shot, the first cause is the edit`, value, target: TARGET, faults },
  ];
}
