// Chooses a theme's specimens: selectors for the blocks that the scenes do not use in full, and rows for the sheet of values.
import { remember } from "../../../base/cache/remember.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Origin } from "../../../model/origin.ts";
import type { Variant } from "../../../model/render.ts";
import { type IsUsed, type Specimen, type SpecimenSheets, VALUES_SHEET } from "../../../model/specimens.ts";
import { pagesOf, tooMany } from "../../common/specimens/pages.ts";
import { SELECTOR } from "../css/cascade.ts";
import type { Declaration, HeadedBlock, Rule, StyleDeclaration } from "../css/sheet.ts";
import type { ShotStyles } from "../css/shot-styles.ts";
import { Catalog, isDrawable, isRule, selectorText } from "../record/catalog.ts";
import type { Resources } from "../render/render-scene.ts";
import { BUILT_IN } from "../theme/theme.ts";
import { cardTreeFor } from "./picture.ts";
import { sheetFor } from "./sheet-names.ts";
import { formatSubject, RULES_SHEET, type Subject } from "./subject.ts";

/** A sheet with more cards or rows than this is split. At a larger scale it holds fewer, to stay within a picture's limits. */
const MOST_CARDS = 180;
const MOST_ROWS = 160;
/** How many selectors of one block are tried in search of one under which a declaration wins. */
const MOST_TRIES = 8;

function specimenOf(subject: Subject, { at, property, text, style }: Specimen["shows"], isForRule = false): Specimen {
  return { text: formatSubject(subject), shows: { at, property, text, style }, isForRule };
}

/** The shortest first, whatever their order in the block. Sass's `@extend` adds long ones that no application has. */
function simplestFirst(rules: readonly HeadedBlock[]): HeadedBlock[] {
  const spelt = rules.map((rule) => ({ rule, text: selectorText(rule) }));
  return spelt.sort((a, b) => a.text.length - b.text.length || byText(a.text, b.text)).map(({ rule }) => rule);
}

/** Each declaration goes to the first rule under which it wins, and else to the first that gives it to its selector at all. */
function chooseRules(
  rules: readonly Rule[],
  wanted: readonly StyleDeclaration[],
  catalog: Catalog,
  styles: ShotStyles,
  variant: Variant,
): Map<Rule, StyleDeclaration> {
  const chosen = new Map<Rule, StyleDeclaration>();
  let left = wanted;
  for (const rule of rules.length > 1 ? rules.slice(0, MOST_TRIES) : []) {
    const node = left.length > 0 ? cardTreeFor(rule.selector, variant)?.tree.styled : undefined;
    const style = node && styles.of(node).computed;
    const won = left.filter((each) =>
      each.longhands.some((name) => style?.winner(name)?.block.longhand(name) === each),
    );
    if (won[0]) chosen.set(rule, won[0]);
    left = left.filter((declaration) => !won.includes(declaration));
  }
  for (const declaration of left) {
    const rule = [...chosen.keys(), ...rules].find((each) => catalog.holds(selectorText(each), declaration));
    if (rule) remember(chosen, rule, () => declaration);
  }
  return chosen;
}

export function findSpecimens({ theme, followsSettings }: Resources, variant: Variant, isUsed: IsUsed): SpecimenSheets {
  const { sheet, prepared, css } = theme;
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
  for (const [{ declarations }, all] of catalog.blocks) {
    const wanted = declarations.filter(isWanted);
    if (wanted.length === 0) continue;
    const rules = simplestFirst(all);
    const drawable = all.every(isRule) ? wanted.filter(isDrawable) : [];
    for (const declaration of wanted.filter((each) => !drawable.includes(each as StyleDeclaration))) {
      // A later block may set the property for some of the selectors.
      const selector = rules.map(selectorText).find((each) => catalog.holds(each, declaration)) ?? "";
      rows.push(specimenOf({ kind: "property", name: declaration.property, selector }, originOf(declaration)));
    }
    const isReached = declarations.some((each) => isUsed(originOf(each)));
    for (const [rule, declaration] of chooseRules(rules.filter(isRule), drawable, catalog, styles, variant)) {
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
  const whole = { at: { file: css, line: 1, column: 1 }, property: "the sheet of", text: RULES_SHEET };
  return Object.fromEntries([
    ...[...bySheet].flatMap(([name, own]) => pagesOf(name, own, keyOf, MOST_CARDS / scale ** 1.5)),
    ...pagesOf(VALUES_SHEET, rows, keyOf, MOST_ROWS / scale ** 1.5),
    [RULES_SHEET, [specimenOf({ kind: RULES_SHEET }, whole)]],
  ]);
}
