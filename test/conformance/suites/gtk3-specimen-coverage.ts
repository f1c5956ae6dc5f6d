// How many of three GTK 3 themes' declarations a shot uses, or are dead with a reason; and whether the sheet of rules counts
// the order of each two rules where only that decides what a node of the gallery gets.
import { isOnlyListed, statusOf } from "../../../harness/analysis/coverage/coverage.ts";
import { measureCoverage } from "../../../harness/runner/coverage.ts";
import { planRun } from "../../../harness/runner/plan/plan.ts";
import { Catalog, namesOf, selectorText } from "../../../harness/toolkits/gtk3/record/catalog.ts";
import { Meanings } from "../../../harness/toolkits/gtk3/specimens/meanings.ts";
import { findWins } from "../../../harness/toolkits/gtk3/specimens/rules/wins.ts";
import { gtk3 } from "../../../harness/toolkits/gtk3/toolkit.ts";
import { percent } from "../compare.ts";
import { sheetOf } from "../gtk3/gtk.ts";
import { settingsFor } from "../specimen-plan.ts";
import { loader, share } from "../verdicts.ts";

const TARGET = 0.95;

async function coverageOf(name, settings) {
  const lines = [...(await measureCoverage(settings)).files.values()].flat();
  const shareOf = (isWanted) => lines.filter(isWanted).length / lines.length;
  const parts = `${percent(shareOf(({ isDrawn }) => isDrawn))} drawn, ${percent(shareOf(isOnlyListed))} listed`;
  const value = shareOf((line) => statusOf(line) !== "unshown");
  return { name: `${name}: of ${lines.length}, used or dead (${parts})`, value, target: TARGET };
}

function nodesFrom(node) {
  return [node, ...node.children.flatMap(nodesFrom)];
}

/** Each two rules that tie for a value of the node, the winner first. `rules` are the strongest first. */
function* tiesAmong(rules, catalog, meanings) {
  const winners = new Map();
  for (const rule of rules) {
    for (const declaration of rule.block.declarations) {
      for (const name of namesOf(declaration)) {
        if (catalog.selections.get(selectorText(rule)).winners.get(name)?.declaration !== declaration) continue;
        const value = meanings.of(declaration).get(name);
        const winner = winners.get(name) ?? { rule, value };
        winners.set(name, winner);
        if (winner.value !== value && winner.rule.selector.specificity === rule.selector.specificity)
          yield [winner.rule, rule];
      }
    }
  }
}

async function tiesIn(name, settings) {
  const { shots, renderers } = await planRun({ ...settings, specimens: false }, { loader });
  const matched = new Set();
  const loaded = (await renderers.of(gtk3)).load(shots[0].theme.source);
  for (const { theme, scene, variant } of shots) {
    const shot = await renderers.render({
      toolkit: gtk3,
      theme: theme.source,
      scene: await loader.get(scene.file),
      variant,
    });
    for (const node of nodesFrom(shot.window.node)) matched.add(shot.styles.of(node).computed.rules);
  }
  const [catalog, meanings] = [Catalog.of(loaded), new Meanings(loaded.prepared.colors, String)];
  const textOf = (winner, loser) => `${name}: ${selectorText(winner)} over ${selectorText(loser)}`;
  const counted = new Set(findWins(catalog, meanings, () => true).map(({ winner, loser }) => textOf(winner, loser)));
  const ties = new Set(
    [...matched].flatMap((rules) => [...tiesAmong(rules, catalog, meanings)].map((tie) => textOf(...tie))),
  );
  return [...ties].map((text) => ({ text, isCounted: counted.has(text) }));
}

export default async function gtk3SpecimenCoverage({ quick }) {
  const [figures, ties] = [[], []];
  for (const name of quick ? ["Arc"] : ["Greybird", "Materia", "Arc"]) {
    const settings = await settingsFor(sheetOf(name));
    figures.push(await coverageOf(name, settings));
    if (!quick) ties.push(...(await tiesIn(name, settings)));
  }
  return quick
    ? figures
    : [...figures, share(ties, "ties on the gallery's nodes, are counted", ({ isCounted }) => isCounted, TARGET)];
}
