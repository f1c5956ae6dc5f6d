// The sheet of values, as a table.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { printable } from "../../../base/diagnostics/format.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import { parentLines } from "../record/carriers.ts";
import { type Cell, layOutTable } from "../render/table.ts";
import { type Drawing, textElement } from "./drawing.ts";
import type { Stage } from "./stage.ts";
import { describePattern, isGlobal, type Tile } from "./tile.ts";
import { globalValueOf, type Value, widgetValueOf } from "./values.ts";

const HEADINGS = ["For", "Read by applications", "Value"];
const LONGEST_CELL = 64;

/** A long text ends in a hash, so that no part of it can change unseen. */
function shortened(text: string): string {
  return printable(
    text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 10)}… ${hashOf(text).slice(0, 8)}` : text,
  );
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

function rowOf(tile: Tile, stage: Stage): { owner: string; name: string; value: Value | undefined } {
  const [, kind, name = ""] = tile.use;
  const owner = isGlobal(tile) ? "all widgets" : describePattern(tile);
  return { owner, name: kind === "symbol" ? `@${name}` : name, value: valueIn(tile, stage) };
}

function cellsOf({ owner, name, value }: ReturnType<typeof rowOf>): Cell[] {
  const text = shortened(value?.read.text ?? "unknown");
  return [shortened(owner), shortened(name), value?.color ? { text, swatch: value.color } : text];
}

export function valueTableOf(tiles: readonly Tile[], stage: Stage, typesetter: Typesetter): Drawing {
  const rows = tiles
    .map((tile) => rowOf(tile, stage))
    .sort((a, b) => byText(a.owner, b.owner) || byText(a.name, b.name));
  const table = layOutTable(typesetter, [HEADINGS, ...rows.map(cellsOf)]);
  const { sheet } = stage.shared.theme;
  const elementOf = ({ owner, name, value }: (typeof rows)[number], index: number) => {
    const { origin, rule } = value?.read ?? {};
    const style = sheet.styles.get(sheet.styleRules.find((each) => each.origin === rule)?.target ?? "");
    return {
      ...textElement(`${owner} ${name}`, table.rowBox(index + 1), value ? [value.read] : []),
      dependencies: () => [origin, rule, ...parentLines(style, sheet)],
    };
  };
  return { size: table.size, draw: (canvas) => table.draw(canvas, 0), elements: () => rows.map(elementOf) };
}
