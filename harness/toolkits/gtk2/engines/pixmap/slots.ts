import type { Border } from "../../../../base/geometry/rect.ts";
import type { EngineOption, OptionReader } from "../../rc/engine-syntax.ts";
import { assignedOption, flagOption } from "../../rc/options.ts";

export interface ImageFile {
  /** As the gtkrc gives it. */
  readonly name: string;
  /** Undefined when it was not found. */
  readonly path: string | undefined;
}

/** The statements of an `image` block that describe one of its five pictures. */
export interface Slot {
  readonly file: EngineOption<ImageFile>;
  readonly border: EngineOption<Border>;
  /** The pictures of a gap are always stretched. */
  readonly stretch: EngineOption<boolean> | undefined;
  readonly fields: readonly EngineOption<unknown>[];
}

/** Reads `{ a, b, … }` with exactly `count` items. */
export function readList(reader: OptionReader, count: number, readItem: () => number): number[] {
  const items = Array.from({ length: count }, (_, index) => {
    reader.expect(index === 0 ? "{" : ",");
    return readItem();
  });
  reader.expect("}");
  return items;
}

export function formatList(items: readonly number[]): string {
  return `{ ${items.join(", ")} }`;
}

export function formatBorder({ left, right, top, bottom }: Border): string {
  return formatList([left, right, top, bottom]);
}

function readBorder(reader: OptionReader): Border {
  const [left = 0, right = 0, top = 0, bottom = 0] = readList(reader, 4, () => Math.max(0, reader.int()));
  return { left, right, top, bottom };
}

function readFile(reader: OptionReader): ImageFile {
  const { at } = reader.peek();
  const name = reader.string();
  return { name, path: reader.findImage(name, at) };
}

function slot(prefix: string, stretches: boolean): Slot {
  const file = assignedOption(`${prefix}file`, readFile, ({ name }) => JSON.stringify(name));
  const border = assignedOption(`${prefix}border`, readBorder, formatBorder);
  const stretch = stretches ? flagOption(`${prefix}stretch`) : undefined;
  return { file, border, stretch, fields: stretch ? [file, border, stretch] : [file, border] };
}

export const SLOTS = {
  background: slot("", true),
  overlay: slot("overlay_", true),
  gapStart: slot("gap_start_", false),
  gap: slot("gap_", false),
  gapEnd: slot("gap_end_", false),
} as const;
