// One-line edits to installed themes, with the gallery and specimens: does `test` fail unless the line is dead?
import { describeCause } from "../../../harness/analysis/blame/cause.ts";
import { placesUsedBy } from "../../../harness/analysis/coverage/used.ts";
import { remember } from "../../../harness/base/cache/remember.ts";
import { planRun } from "../../../harness/runner/plan/plan.ts";
import { loadPlanned } from "../../../harness/runner/specimens/drawing.ts";
import { CONDITIONS } from "../../../harness/toolkits/gtk2/engines/pixmap/conditions.ts";
import { findProperty, GTK_CLASSES } from "../../../harness/toolkits/gtk2/style/properties.ts";
import { SETTINGS } from "../../../harness/toolkits/gtk2/style/setting-table.ts";
import { gtk2 } from "../../../harness/toolkits/gtk2/toolkit.ts";
import { namesEdit } from "../blame.ts";
import { namesOldRule } from "../dropped-lines.ts";
import { themeCopies } from "../edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { settingsFor } from "../specimen-plan.ts";
import { loader, record, share, tested } from "../verdicts.ts";

const SEED = 14;
const PER_THEME = { live: 20, dead: 7 };
const TRIES_PER_THEME = 3000;
/** An edit is first tried on this many of the scenes that use its line. Only if they pass are all shots taken. */
const FIRST_SHOTS = 3;

/** By `file:line`: the declarations that stand there, and the shots that use any of them. */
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
      remember(lines, `${at.file}:${at.line}`, () => ({ declared: [], shots: new Set() })).declared.push({
        ...at,
        dead,
      });
    }
    for (const place of placesUsedBy(shot)) lines.get(place.replace(/:\d+$/, ""))?.shots.add(name);
  }
  return lines;
}

/** GTK takes any number but 0 for "on", so only 0 changes a flag that is on. */
function withRealChange(edit) {
  const [, owner, name] = /^\s*(?:(\w+)\s*::\s*)?([\w-]+)\s*=\s*[1-9]\d*$/.exec(edit.code) ?? [];
  if (name === undefined || edit.kind !== "number") return edit;
  const key = name.replaceAll("_", "-");
  const spec = owner ? findProperty(GTK_CLASSES.ancestry(owner), key)?.spec : SETTINGS[key];
  return spec?.type === "flag" ? { ...edit, edited: edit.code.replace(/\d+$/, "0") } : edit;
}

/** A colour scheme has live and dead colours on one line, so the one that is edited decides. */
function isDead({ declared }, { code, edited }) {
  const column = edited === undefined ? 0 : code.split("").findIndex((char, at) => char !== edited[at]) + 1;
  const hit = declared.toSorted((a, b) => a.column - b.column).findLast((each) => each.column <= column);
  return (hit ? [hit] : declared).every(({ dead }) => dead);
}

/** An image block with fewer conditions fits more calls, so a dead one rightly comes alive. */
function dropsCondition({ code, edited }) {
  const name = /\w+/.exec(code)?.[0];
  return edited === undefined && Object.values(CONDITIONS).some((condition) => condition.name === name);
}

/** Edits to different lines, as many of each kind as `wanted` says, if the theme has them. */
function pickEdits(copy, lines, dice, wanted) {
  const picked = { live: [], dead: [] };
  const tried = new Set();
  for (let tries = 0; tries < TRIES_PER_THEME; tries++) {
    const edit = withRealChange(copy.pickEdit(dice));
    const line = lines.get(`${edit.file}:${edit.line}`);
    const kind = line && isDead(line, edit) ? "dead" : "live";
    if (!line || edit.edited === edit.code || tried.has(line) || picked[kind].length === wanted[kind]) continue;
    if (kind === "dead" && dropsCondition(edit)) continue;
    tried.add(line);
    picked[kind].push({ ...edit, users: [...line.shots] });
  }
  return picked;
}

/** Runs `work` with all the edits in place. The last line goes first, so that the others keep their numbers. */
function withEdits(copy, edits, work) {
  const nested = edits.toSorted((a, b) => a.line - b.line).reduce((inner, edit) => () => copy.with(edit, inner), work);
  return nested();
}

/** A failure among a few scenes is one of the whole run, and saves finding the specimens and rasterizing the rest. */
async function verdictOf(settings, users = []) {
  const scenes = users.filter((name) => !name.includes("/specimens-")).slice(0, FIRST_SHOTS);
  const few = scenes.length > 0 && (await tested(settings, scenes));
  return few?.failed ? few : tested(settings);
}

async function* trials(dice, wanted) {
  for await (const copy of themeCopies(dice)) {
    const settings = await settingsFor(copy.main, copy.root);
    await record(settings);
    const picked = pickEdits(copy, await linesOf(settings), dice, {
      live: Math.min(wanted.live, PER_THEME.live),
      dead: Math.min(wanted.dead, PER_THEME.dead),
    });
    // The edits to dead lines are tried one by one only if they fail together.
    const together = await withEdits(copy, picked.dead, () => verdictOf(settings));
    for (const kind of ["live", "dead"]) {
      wanted[kind] -= picked[kind].length;
      for (const edit of picked[kind]) {
        const isKnown = kind === "dead" && !together.failed;
        const { failed, cause } = isKnown ? together : await copy.with(edit, () => verdictOf(settings, edit.users));
        const text = `${copy.describe(edit)}: ${cause ? describeCause(cause) : `${edit.users.length} shots use it`}`;
        yield { kind, failed, isBlamed: cause !== undefined && namesEdit(cause, copy, edit, namesOldRule), text };
      }
    }
    if (wanted.live + wanted.dead === 0) return;
  }
}

export default async function specimenEdits({ quick, seed = SEED, onTrial }) {
  const all = [];
  for await (const trial of trials(new Dice(seed), quick ? { live: 5, dead: 1 } : { live: 300, dead: 100 })) {
    all.push(trial);
    onTrial?.(trial);
  }
  const [live, dead] = ["live", "dead"].map((kind) => all.filter((trial) => trial.kind === kind));
  return [
    share(live, "edits to live lines, fail the test", ({ failed }) => failed, 0.99),
    share(
      live.filter(({ failed }) => failed),
      "that fail it, have the edit as first cause",
      ({ isBlamed }) => isBlamed,
      0.95,
    ),
    share(dead, "edits to dead lines, pass it", ({ failed }) => !failed, 1),
  ];
}
