// The sheet of rules. A picture can read a value and still not show it, as with the steppers of a scrollbar that gives
// them no room. So each pattern has a row that changes with any value that it brings. The causes say which one it was.
import type { Color } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { type ChecksumRow, checksumOf, layOutChecksums } from "../../common/specimens/checksums.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { shortened } from "../../common/specimens/labels.ts";
import { type LiveRule, RuleValues, rulesByPattern } from "./rule-values.ts";
import type { Stage } from "./stage.ts";
import { describePattern, type Tile } from "./tile.ts";
import { type Win, Wins } from "./wins.ts";

const HEADINGS = ["Pattern", "Values", "Image blocks", "Checksum"];
const COLOR = /#(?:[\da-f]{6}){1,2}\b/g;
const SWATCHES = { most: 32, width: 10 };

const NO_RULE: ChecksumRow = { cells: ["", "", "no rule"], colors: [] };

/** Sorted, so that it does not matter where a line stands, or in which of a pattern's styles. */
function textsOf(rules: readonly LiveRule[], ruleValues: RuleValues): string[] {
  const textsOfRule = (live: LiveRule): string[] =>
    ruleValues
      .of(live)
      .map(({ key, block, text }) => [live.rule.priority, key, block?.description, text].filter(Boolean).join(" "));
  return rules.flatMap(textsOfRule).sort(byText);
}

function summaryOf(texts: readonly string[], blocks: number, wins: readonly Win[]): ChecksumRow {
  const colors: Color[] = [];
  const takeColor = (spelt: string): string => {
    const color = colors.length < SWATCHES.most ? parseColor(spelt) : undefined;
    if (color) colors.push(color);
    return color ? "#" : spelt;
  };
  const order = [...new Set(wins.map(({ text }) => text))].sort(byText);
  const rest = [...texts.map((text) => text.replace(COLOR, takeColor)), ...order].join("\n");
  return { cells: [String(texts.length - blocks), String(blocks), checksumOf(rest)], colors };
}

export function ruleTableOf(tiles: readonly Tile[], { shared }: Stage, typesetter: Typesetter): Drawing {
  const [live, ruleValues] = [rulesByPattern(shared.theme.sheet), new RuleValues(shared)];
  const allWins = new Wins([...live.values()].flat(), ruleValues);
  const rows = tiles
    .map(describePattern)
    .sort(byText)
    .map((pattern) => {
      const rules = live.get(pattern) ?? [];
      const [values, wins] = [rules.flatMap((rule) => ruleValues.of(rule)), rules.flatMap((rule) => allWins.of(rule))];
      const blocks = values.filter(({ block }) => block).length;
      const summary = rules.length > 0 ? summaryOf(textsOf(rules, ruleValues), blocks, wins) : NO_RULE;
      return { pattern, rules, values, wins, ...summary };
    });
  const titled = rows.map(({ pattern, cells, colors }) => ({ cells: [shortened(pattern), ...cells], colors }));
  const { size, draw, rowBox } = layOutChecksums(typesetter, HEADINGS, titled, SWATCHES);
  // A row has no reads: it shows no line to the eye, so `coverage` must not count one as used.
  const elements = (): ShotElement[] =>
    rows.map(({ pattern, rules, values, wins }, row) => ({
      ...textElement(pattern, rowBox(row + 1), []),
      dependencies: () => [
        ...ruleValues.carriersOf(rules),
        ...values.flatMap(({ dependencies }) => dependencies),
        ...new Set(wins.map(({ order }) => order)),
      ],
    }));
  return { size, draw, elements };
}
