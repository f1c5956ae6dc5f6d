// One-line edits to installed themes, with the gallery and specimens: does `test` fail unless the line is dead?
import { describeCause, groupByCause } from "../../../harness/analysis/blame/cause.ts";
import { placesUsedBy } from "../../../harness/analysis/coverage/used.ts";
import { HOST } from "../../../harness/app/host.ts";
import { remember } from "../../../harness/base/cache/remember.ts";
import { planRun } from "../../../harness/runner/plan/plan.ts";
import { SceneLoader } from "../../../harness/runner/plan/scene-loader.ts";
import { hasFailed } from "../../../harness/runner/results/results.ts";
import { runShots } from "../../../harness/runner/run.ts";
import { loadPlanned } from "../../../harness/runner/specimens/drawing.ts";
import { gtk2 } from "../../../harness/toolkits/gtk2/toolkit.ts";
import { namesEdit } from "../blame.ts";
import { rasterizer } from "../compare.ts";
import { namesOldRule } from "../dropped-lines.ts";
import { themeCopies } from "../edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { settingsFor } from "../specimen-plan.ts";

const SEED = 14;
const PER_THEME = { live: 20, dead: 7 };
const TRIES_PER_THEME = 3000;
/** An edit is first tried on this many of the shots that use its line. Only if they pass are all shots taken. */
const FIRST_SHOTS = 3;

const loader = new SceneLoader(HOST);

/** By `file:line`: whether all that stands there is dead, and the shots that use any of it. */
async function linesOf(settings) {
  const { shots, renderers } = await planRun(settings, { loader });
  const lines = new Map();
  for (const { name, theme, scene, variant } of shots) {
    const shot = await renderers.render({
      toolkit: gtk2,
      theme: theme.source,
      scene: await loadPlanned(scene, loader),
      variant,
    });
    for (const {
      origin: { at },
      dead,
    } of lines.size === 0 ? shot.theme.declarations.inventory().declarations : []) {
      remember(lines, `${at.file}:${at.line}`, () => ({ isDead: true, shots: new Set() })).isDead &&=
        dead !== undefined;
    }
    for (const place of placesUsedBy(shot)) lines.get(place.replace(/:\d+$/, ""))?.shots.add(name);
  }
  return lines;
}

/** A failure among a few shots is one of the whole run, and saves rasterizing the rest. */
async function verdictOf(settings, users, dice) {
  const run = async (filter) =>
    (await runShots({ command: "test", settings: { ...settings, filter }, rasterizer, loader })).results;
  const few = users.length > 0 && (await run(dice.some(FIRST_SHOTS, FIRST_SHOTS, () => dice.pick(users))));
  const results = few && hasFailed(few) ? few : await run([]);
  return { failed: hasFailed(results), cause: groupByCause(results.shots)[0]?.cause };
}

async function* trials(dice, wanted) {
  for await (const copy of themeCopies(dice)) {
    const settings = await settingsFor(copy.main, copy.root);
    await runShots({ command: "update", settings, rasterizer, loader });
    const lines = await linesOf(settings);
    const left = { ...PER_THEME };
    const tried = new Set();
    for (let tries = 0; tries < TRIES_PER_THEME; tries++) {
      const edit = copy.pickEdit(dice);
      const place = `${edit.file}:${edit.line}`;
      const line = lines.get(place);
      const kind = line?.isDead ? "dead" : "live";
      if (!line || edit.edited === edit.code || tried.has(place) || left[kind] === 0 || wanted[kind] === 0) continue;
      tried.add(place);
      left[kind]--;
      wanted[kind]--;
      const { failed, cause } = await copy.with(edit, () => verdictOf(settings, [...line.shots], dice));
      const text = `${copy.describe(edit)}: ${cause ? describeCause(cause) : `${line.shots.size} shots use it`}`;
      yield { kind, failed, isBlamed: cause !== undefined && namesEdit(cause, copy, edit, namesOldRule), text };
    }
    if (wanted.live + wanted.dead === 0) return;
  }
}

function share(rows, label, isGood, target) {
  const faults = rows.filter((row) => !isGood(row)).map(({ text }) => text);
  return { name: `of ${rows.length} ${label}`, value: 1 - faults.length / rows.length, target, faults };
}

export default async function specimenEdits({ quick, seed = SEED, onTrial }) {
  const all = [];
  for await (const trial of trials(new Dice(seed), quick ? { live: 20, dead: 5 } : { live: 300, dead: 100 })) {
    all.push(trial);
    onTrial?.(trial);
  }
  const [live, dead] = ["live", "dead"].map((kind) => all.filter((trial) => trial.kind === kind));
  return [
    // Twenty edits cannot tell 99% from 95%.
    ...(quick ? [] : [share(live, "edits to live lines, fail the test", ({ failed }) => failed, 0.99)]),
    share(
      live.filter(({ failed }) => failed),
      "that fail it, have the edit as first cause",
      ({ isBlamed }) => isBlamed,
      0.95,
    ),
    share(dead, "edits to dead lines, pass it", ({ failed }) => !failed, 1),
  ];
}
