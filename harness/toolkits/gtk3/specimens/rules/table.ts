// The sheet of rules. Most selectors have no card, and a card can read a value and not show it. So each family of
// selectors has a row that changes with all that they mean. The causes say which line it was.
import { once } from "../../../../base/cache/once.ts";
import { remember } from "../../../../base/cache/remember.ts";
import { rgba } from "../../../../base/color/color.ts";
import { byText } from "../../../../base/files/paths.ts";
import { type ChecksumRow, checksumOf, layOutChecksums } from "../../../common/specimens/checksums.ts";
import { textElement } from "../../../common/specimens/drawing.ts";
import { Catalog, type Selection } from "../../record/catalog.ts";
import { sheetFor } from "../sheet-names.ts";
import type { DrawnSheet, SheetTools } from "../sheet-tools.ts";
import { findEdits } from "./edits.ts";
import { entriesOf } from "./entries.ts";
import type { ThemeRules } from "./theme-rules.ts";
import { summarizeWins } from "./wins.ts";

const HEADINGS = ["Selectors for", "Count", "Checksum"];
const SWATCHES = { most: 128, width: 5 };
const COLOR = /(?<=rgba?\()\d+,\d+,\d+/g;

/** In the checksum, a colour stands for its place among the row's patches. Its opacity stays. */
function rowOf(title: string, count: number, text: string): ChecksumRow {
  const places = new Map<string, string>();
  const rest = text.replace(COLOR, (color) =>
    places.size < SWATCHES.most ? remember(places, color, () => `#${places.size}`) : (places.get(color) ?? color),
  );
  const colors = [...places.keys()].map((color) => {
    const [r = 0, g = 0, b = 0] = color.split(",").map((channel) => Number(channel) / 255);
    return rgba(r, g, b);
  });
  return { cells: [title, String(count), checksumOf(rest)], colors };
}

/** All is sorted, so that it does not matter where a line stands, or which selectors share a block. */
function selectorRows({ theme, meanings }: ThemeRules): ChecksumRow[] {
  const blockTexts = new Map<unknown, string>();
  const describe = ({ winners }: Selection): string =>
    [...winners]
      .map(([name, { declaration }]) => `${name}:${meanings.of(declaration).get(name)}`)
      .sort()
      .join(";");
  const families = new Map<string, Map<string, string[]>>();
  for (const [selector, selection] of [...Catalog.of(theme).selections].sort(([a], [b]) => byText(a, b))) {
    const [only, other] = selection.rules;
    const values = other ? describe(selection) : remember(blockTexts, only?.block, () => describe(selection));
    const family = selector.startsWith("@") ? "motion and keys" : sheetFor(selector);
    if (values)
      remember(
        remember(families, family, () => new Map()),
        values,
        () => [],
      ).push(selector);
  }
  return [...families]
    .sort(([a], [b]) => byText(a, b))
    .map(([family, byValues]) => rowOf(family, [...byValues.values()].flat().length, [...byValues].join("\n")));
}

export function drawRuleTable(rules: ThemeRules, { typesetter, target }: SheetTools): DrawnSheet {
  const { theme, meanings, globals } = rules;
  const wins = summarizeWins(Catalog.of(theme), meanings);
  const named = globals.map(({ origin, meaning }) => `${origin.property}:${meaning}`);
  const rows = [
    ...selectorRows(rules),
    rowOf("colours and settings", named.length, named.join("\n")),
    rowOf("values that win by order", wins.count, String(wins.sum)),
  ];
  const { size, draw } = layOutChecksums(typesetter, HEADINGS, rows, SWATCHES);
  draw(target.canvas);
  const entries = once(() => entriesOf(rules));
  return {
    size,
    // It has no reads: it shows no line to the eye, so `coverage` must not count one as used.
    elements: () => [{ ...textElement("rules", { x: 0, y: 0, ...size }, []), dependencies: entries }],
    editsSince: (old) => findEdits(rules, old, entries()),
  };
}
