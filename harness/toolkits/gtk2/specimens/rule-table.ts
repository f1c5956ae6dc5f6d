// The sheet of rules. A picture can read a value and still not show it, as with the steppers of a scrollbar that gives
// them no room. So each pattern has a row that changes with any value that it brings. The causes say which one it was.
import { type Color, WHITE } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { byText } from "../../../base/files/paths.ts";
import { rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { shortened } from "../../common/specimens/labels.ts";
import { HEADING_FILL, layOutTable } from "../../common/text/table.ts";
import { type LiveRule, RuleValues, rulesByPattern } from "./rule-values.ts";
import type { Stage } from "./stage.ts";
import { describePattern, type Tile } from "./tile.ts";
import { type Win, Wins } from "./wins.ts";

const HEADINGS = ["Pattern", "Values", "Image blocks", "Checksum"];
const COLOR = /#(?:[\da-f]{6}){1,2}\b/g;
const SWATCH = { width: 10, height: 13, margin: 3 };
const MOST_SWATCHES = 32;
const CHECKSUM_DIGITS = 8;

interface Summary {
  readonly cells: readonly string[];
  readonly colors: readonly Color[];
}

const NO_RULE: Summary = { cells: ["", "", "no rule"], colors: [] };

/** Sorted, so that it does not matter where a line stands, or in which of a pattern's styles. */
function textsOf(rules: readonly LiveRule[], ruleValues: RuleValues): string[] {
  const textsOfRule = (live: LiveRule): string[] =>
    ruleValues
      .of(live)
      .map(({ key, block, text }) => [live.rule.priority, key, block?.description, text].filter(Boolean).join(" "));
  return rules.flatMap(textsOfRule).sort(byText);
}

/** Colours are drawn and left out of the checksum, so that a tolerance holds for them as it does in any picture. */
function summaryOf(texts: readonly string[], blocks: number, wins: readonly Win[]): Summary {
  const colors: Color[] = [];
  const takeColor = (spelt: string): string => {
    const color = colors.length < MOST_SWATCHES ? parseColor(spelt) : undefined;
    if (color) colors.push(color);
    return color ? "#" : spelt;
  };
  const order = [...new Set(wins.map(({ text }) => text))].sort(byText);
  const rest = [...texts.map((text) => text.replace(COLOR, takeColor)), ...order].join("\n");
  return { cells: [String(texts.length - blocks), String(blocks), hashOf(rest).slice(0, CHECKSUM_DIGITS)], colors };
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
  const table = layOutTable(typesetter, [
    HEADINGS,
    ...rows.map(({ pattern, cells }) => [shortened(pattern), ...cells]),
  ]);
  const size = { ...table.size, width: table.size.width + MOST_SWATCHES * SWATCH.width + SWATCH.margin };
  const rowBox = (row: number) => ({ ...table.rowBox(row), width: size.width });

  const draw = (canvas: Canvas): void => {
    canvas.fillRect(rect(0, 0, size.width, size.height), WHITE);
    canvas.fillRect(rowBox(0), HEADING_FILL);
    table.draw(canvas, 0);
    for (const [row, { colors }] of rows.entries()) {
      const top = rowBox(row + 1).y + SWATCH.margin;
      for (const [column, color] of colors.entries())
        canvas.fillRect(rect(table.size.width + column * SWATCH.width, top, SWATCH.width, SWATCH.height), color);
    }
  };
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
