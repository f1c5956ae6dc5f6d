import { remember } from "../../base/cache/remember.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { type Origin, type Read, withUses } from "../../model/origin.ts";
import type { MappedValue, MappedWidget, SourceLine, WidgetMap } from "../../report/page-data.ts";
import type { Widget } from "../../toolkits/gtk2/widgets/widget.ts";
import type { Rendering } from "../blame/locate.ts";
import { sourceLine } from "../blame/source-lines.ts";

/** Gives each distinct key the index of its item. */
function numbering<K, T>(items: T[], describe: (key: K) => T): (key: K) => number {
  const indexes = new Map<K, number>();
  return (key) => remember(indexes, key, () => items.push(describe(key)) - 1);
}

/** Each mapped widget of a shot, with the values that it read and the lines that gave them. */
export function mapWidgets({ shot, root }: Rendering): WidgetMap {
  const lines: SourceLine[] = [];
  const values: MappedValue[] = [];
  const indexOfLine = numbering(lines, ({ at, property, text, style }: Origin) => ({
    file: displayPath(at.file, root),
    line: at.line,
    // A colour scheme may have all its colours on one line.
    text: ((style !== undefined || !text.startsWith("#")) && sourceLine(shot.theme, at)) || `${property} = ${text}`,
  }));
  const indexOfValue = numbering(values, ({ key, text, origin, rule }: Read) => {
    return { key, text, lines: [...withUses([origin]), ...(origin && rule ? [rule] : [])].map(indexOfLine) };
  });
  const describe = ({ type, path, classPath, state, allocation, usedStyle }: Widget): MappedWidget => ({
    ...{ type, path, classPath, state },
    rect: [allocation.x, allocation.y, allocation.width, allocation.height],
    values: [...(usedStyle?.reads.values() ?? [])].map(indexOfValue),
  });
  return { version: 1, widgets: shot.widgets.filter(({ isMapped }) => isMapped).map(describe), values, lines };
}
