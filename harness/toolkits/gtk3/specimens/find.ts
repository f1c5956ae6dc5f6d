// Chooses a theme's specimens: selectors for the blocks that the scenes do not use in full, and rows for the sheet of values.
import { remember } from "../../../base/cache/remember.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Origin } from "../../../model/origin.ts";
import type { Variant } from "../../../model/render.ts";
import { type IsUsed, type Specimen, type SpecimenSheets, VALUES_SHEET } from "../../../model/specimens.ts";
import { pagesOf, tooMany } from "../../common/specimens/pages.ts";
import { SELECTOR } from "../css/cascade.ts";
import type { Block, Declaration, Rule, StyleDeclaration } from "../css/sheet.ts";
import type { ShotStyles } from "../css/shot-styles.ts";
import type { Resources } from "../render/render-scene.ts";
import { BUILT_IN } from "../theme/theme.ts";
import { wins } from "./caption.ts";
import { Catalog, selectorText } from "./catalog.ts";
import { sheetFor } from "./sheet-names.ts";
import { formatSubject, type Subject } from "./subject.ts";
import { treeFor } from "./tree.ts";

/** A sheet with more cards or rows than this is split. At a larger scale it holds fewer, to stay within a picture's limits. */
const MOST_CARDS = 120;
const MOST_ROWS = 160;
/** How many selectors of one block are tried in search of one under which a declaration wins. */
const MOST_TRIES = 8;

function specimenOf(subject: Subject, { at, property, text, style }: Specimen["shows"], isForRule = false): Specimen {
  return { text: formatSubject(subject), shows: { at, property, text, style }, isForRule };
}

/** Each declaration goes to the first rule under which it wins, and else to the first of all. */
function chooseRules(
  rules: readonly Rule[],
  wanted: readonly StyleDeclaration[],
  styles: ShotStyles,
  variant: Variant,
): Map<Rule, StyleDeclaration> {
  const chosen = new Map<Rule, StyleDeclaration>();
  let left = wanted;
  for (const rule of rules.length > 1 ? rules.slice(0, MOST_TRIES) : []) {
    const node = left.length > 0 ? treeFor(rule.selector, variant)?.nodes.at(-1) : undefined;
    const won = node ? left.filter((declaration) => wins({ rule, declaration }, styles.of(node).computed)) : [];
    if (won[0]) chosen.set(rule, won[0]);
    left = left.filter((declaration) => !won.includes(declaration));
  }
  // Any card of the block has all its values in writing.
  if (chosen.size === 0 && rules[0] && wanted[0]) chosen.set(rules[0], wanted[0]);
  return chosen;
}

export function findSpecimens({ theme, followsSettings }: Resources, variant: Variant, isUsed: IsUsed): SpecimenSheets {
  const { sheet, prepared } = theme;
  const { scale = 1 } = variant;
  const catalog = Catalog.of(theme);
  const styles = theme.styles({ scale });
  const originOf = (declaration: Declaration): Origin => prepared.colors.originOf(declaration);
  const isWanted = (declaration: Declaration): boolean =>
    catalog.isLive(declaration) && !declaration.name.at.file.startsWith(BUILT_IN) && !isUsed(originOf(declaration));

  const settings = followsSettings ? [...theme.settings] : [];
  const rows = [
    ...sheet.colors.filter(isWanted).map((each) => specimenOf({ kind: "color", name: each.property }, originOf(each))),
    ...settings.flatMap(([name, origin]) => (isUsed(origin) ? [] : specimenOf({ kind: "setting", name }, origin))),
  ];
  const cards = new Map<string, Specimen>();
  const blocks = new Map<Block, Rule[]>();
  for (const rule of sheet.rules) remember(blocks, rule.block, () => []).push(rule);
  for (const [{ declarations }, rules] of blocks) {
    const wanted = declarations.filter(isWanted);
    for (const declaration of wanted.filter((each) => !("longhands" in each))) {
      // A later block may set the property for some of the selectors.
      const isLast = (rule: Rule): boolean =>
        catalog.linesOf(selectorText(rule)).findLast((line) => line.declaration.property === declaration.property)
          ?.declaration === declaration;
      const rule = rules.find(isLast);
      const subject = rule && ({ kind: "property", name: declaration.property, selector: selectorText(rule) } as const);
      if (subject) rows.push(specimenOf(subject, originOf(declaration)));
    }
    const isReached = declarations.some((each) => isUsed(originOf(each)));
    const drawable = wanted.filter((each) => "longhands" in each);
    for (const [rule, declaration] of chooseRules(rules, drawable, styles, variant)) {
      const selector = selectorText(rule);
      // A snapshot names a rule by its selector.
      const asRule = { at: rule.span.at, property: rule.span.text, text: SELECTOR };
      const shows = isReached ? prepared.originsOf(rule, declaration).origin : asRule;
      remember(cards, selector, () => specimenOf({ kind: "rule", selector }, shows, !isReached));
    }
    if (cards.size + rows.length > LIMITS.cssSpecimens)
      throw tooMany("the theme needs too many specimens", LIMITS.cssSpecimens);
  }

  const bySheet = new Map<string, Specimen[]>();
  for (const [selector, card] of cards) remember(bySheet, sheetFor(selector), () => []).push(card);
  const keyOf = ({ text }: Specimen): string => text;
  return Object.fromEntries([
    ...[...bySheet].flatMap(([name, own]) => pagesOf(name, own, keyOf, MOST_CARDS / scale ** 1.5)),
    ...pagesOf(VALUES_SHEET, rows, keyOf, MOST_ROWS / scale ** 1.5),
  ]);
}
