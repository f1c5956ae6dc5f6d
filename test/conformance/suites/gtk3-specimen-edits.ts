// Edits to installed GTK 3 themes, with the gallery and specimens: does `test` fail, and name the edit, unless it changes nothing?
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describeCause } from "../../../harness/analysis/blame/cause.ts";
import { windowUi } from "../../support/project.ts";
import { copyOf, withEdits } from "../gtk3/file-edits.ts";
import { SheetEditor } from "../gtk3/sheet-edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { settingsFor } from "../specimen-plan.ts";
import { record, share, tested } from "../verdicts.ts";

const SEED = 18;
const FULL = { Greybird: { live: 67, idle: 30 }, Materia: { live: 67, idle: 30 }, Arc: { live: 66, idle: 30 } };
const QUICK = { Arc: { live: 3, idle: 5 } };
const RULES = ["*/gtk3.specimens-rules"];
/** Of this many edits, one gets the whole run even where the sheet of rules alone settles the outcome. */
const WHOLE_RUN_EVERY = 10;
const MOST_TRIES = 200;

/** The kinds take turns. No two edits share a `block`. */
function pickEdits(kinds, count) {
  const [names, edits] = [Object.keys(kinds), []];
  for (let turn = 0; edits.length < count; turn++) {
    const kind = names[turn % names.length];
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const edit = kinds[kind]();
      if (!edit || (edit.block && edits.some(({ block }) => block === edit.block))) continue;
      edits.push({ kind, ...edit });
      break;
    }
  }
  return edits;
}

/** The sheet of rules depends on no scene, so a project with one empty window gives it without rendering the gallery. */
async function projectsOf({ main, root }) {
  const whole = await settingsFor(main, root);
  const scene = join(root, "empty.ui");
  writeFileSync(scene, windowUi().replace("<interface>", '<interface><requires lib="gtk+" version="3.20"/>'));
  return { whole, small: { ...whole, scenes: [scene], gallery: false } };
}

/** The causes on the sheet of rules lead a run's. So where it has just one, the other shots can change neither the verdict nor the first cause. */
async function verdictOf({ whole, small }, needsWholeRun) {
  const alone = await tested(small, RULES);
  const isSettled = alone.failed && alone.cause?.isCertain && alone.shots[0].causes.length === 1;
  if (isSettled && !needsWholeRun) return alone;
  const { failed, cause, shots } = await tested(whole);
  const isDrawn = shots.some(({ name, status }) => status !== "passed" && !/specimens-(rules|values)/.test(name));
  const agrees = !isSettled || (failed && describeCause(cause) === describeCause(alone.cause));
  return { failed, cause, ...(needsWholeRun && { checked: { isDrawn, agrees } }) };
}

async function* trials(theme, wanted, dice, quick) {
  const copy = copyOf(theme);
  try {
    const projects = await projectsOf(copy);
    const editor = new SheetEditor(copy.main, dice);
    const outcome = ({ kind, shown, isNamedBy }, { failed, cause, checked }) => ({
      ...{ kind, failed, checked, text: `${theme}, ${kind}: ${shown}: ${cause ? describeCause(cause) : "no cause"}` },
      isBlamed: cause !== undefined && isNamedBy({ ...cause, file: resolve(copy.root, cause.file) }),
    });
    // The quick sample records and takes only the sheet of rules.
    const all = quick ? { ...projects.small, filter: RULES } : projects.whole;
    await record(all);
    for (const [index, edit] of pickEdits(editor.live, wanted.live).entries()) {
      const run = () => (quick ? tested(all, RULES) : verdictOf(projects, index % WHOLE_RUN_EVERY === 0));
      yield { isLive: true, ...outcome(edit, await withEdits([edit], run)) };
    }
    // Those that must pass are tried one by one only if they fail together.
    const idle = pickEdits(editor.idle, wanted.idle);
    const together = await withEdits(idle, () => tested(all, all.filter));
    for (const edit of idle)
      yield outcome(edit, together.failed ? await withEdits([edit], () => tested(all, all.filter)) : together);
  } finally {
    copy.remove();
  }
}

export default async function gtk3SpecimenEdits({ quick, seed = SEED, sample = quick ? QUICK : FULL, onTrial }) {
  const [dice, all] = [new Dice(seed), []];
  for (const [theme, wanted] of Object.entries(sample)) {
    for await (const trial of trials(theme, wanted, dice, quick)) {
      all.push(trial);
      onTrial?.(trial);
    }
  }
  const [live, idle] = [all.filter(({ isLive }) => isLive), all.filter(({ isLive }) => !isLive)];
  const [failing, checked] = [live.filter(({ failed }) => failed), live.filter((trial) => trial.checked)];
  return [
    share(live, "edits to live lines, fail the test", ({ failed }) => failed, 0.98),
    share(failing, "that fail it, have the edit as first cause", ({ isBlamed }) => isBlamed, 0.95),
    share(idle, "edits that change nothing, pass it", ({ failed }) => !failed, 1),
    ...(quick
      ? []
      : [share(checked, "whole runs, end as the sheet of rules alone", (trial) => trial.checked.agrees, 1)]),
  ];
}
