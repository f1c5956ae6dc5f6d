// The sheet of values, as a table.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { shortened } from "../../common/specimens/labels.ts";
import { type Cell, layOutTable } from "../../common/text/table.ts";
import { parentLines } from "../record/carriers.ts";
import type { Stage } from "./stage.ts";
import { describePattern, isGlobal, type Tile } from "./tile.ts";
import { globalValueOf, type Value, widgetValueOf } from "./values.ts";

const HEADINGS = ["For", "Read by applications", "Value"];
const MOST_PARTS = 24;

interface Row {
  readonly owner: string;
  readonly name: string;
  readonly value: Value | undefined;
  readonly text: string;
}

function valueIn(tile: Tile, stage: Stage): Value | undefined {
  const { theme } = stage.shared;
  if (isGlobal(tile)) return globalValueOf(theme, tile.use);
  try {
    const { host: widget } = stage.build(tile);
    return widget && widgetValueOf(theme, widget, tile.use);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each icon size has a row of its own. */
function rowsOf(tile: Tile, stage: Stage): Row[] {
  const [, kind, name = ""] = tile.use;
  const owner = isGlobal(tile) ? "all widgets" : describePattern(tile);
  const value = valueIn(tile, stage);
  const whole = value?.read.text ?? "unknown";
  const parts = name === "gtk-icon-sizes" ? whole.replace(/^"|"$/g, "").split(/:(?=.)/) : [whole];
  const texts = [
    ...parts.slice(0, MOST_PARTS - 1),
    ...(parts.length >= MOST_PARTS ? [parts.slice(MOST_PARTS - 1).join(":")] : []),
  ];
  return texts.map((text) => ({ owner, name: kind === "symbol" ? `@${name}` : name, value, text }));
}

function cellsOf({ owner, name, value, text: whole }: Row): Cell[] {
  const text = shortened(whole);
  return [shortened(owner), shortened(name), value?.color ? { text, swatch: value.color } : text];
}

export function valueTableOf(tiles: readonly Tile[], stage: Stage, typesetter: Typesetter): Drawing {
  const rows = tiles
    .flatMap((tile) => rowsOf(tile, stage))
    .sort((a, b) => byText(a.owner, b.owner) || byText(a.name, b.name));
  const table = layOutTable(typesetter, [HEADINGS, ...rows.map(cellsOf)]);
  const { sheet } = stage.shared.theme;
  const elementOf = ({ owner, name, value }: Row, index: number): ShotElement => {
    const { origin, rule } = value?.read ?? {};
    const style = sheet.styles.get(sheet.styleRules.find((each) => each.origin === rule)?.target ?? "");
    return {
      ...textElement(`${owner} ${name}`, table.rowBox(index + 1), value ? [value.read] : []),
      dependencies: () => [origin, rule, ...parentLines(style, sheet)],
    };
  };
  return { size: table.size, draw: (canvas) => table.draw(canvas, 0), elements: () => rows.map(elementOf) };
}
