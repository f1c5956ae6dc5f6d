import { remember } from "../../base/cache/remember.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { type Origin, type Read, withUses } from "../../model/origin.ts";
import type { ProjectShot, ShotElement } from "../../model/shot.ts";
import { UNMAPPED } from "../../model/source-map.ts";
import { sourceLine } from "../blame/source-lines.ts";
import type { MappedValue, MappedWidget, SourceLine, WidgetMap } from "./widget-map-types.ts";

/** Gives each distinct key the index of its item. */
function numbering<K, T>(items: T[], describe: (key: K) => T): (key: K) => number {
  const indexes = new Map<K, number>();
  return (key) => remember(indexes, key, () => items.push(describe(key)) - 1);
}

/** Each mapped widget of a shot, with the values that it read and the lines that gave them. */
export function mapWidgets({ shot, root, sourceMap = UNMAPPED }: ProjectShot): WidgetMap {
  const lines: SourceLine[] = [];
  const values: MappedValue[] = [];
  const indexOfLine = numbering(lines, ({ at, property, text, style }: Origin) => ({
    file: displayPath(sourceMap.position(at).file, root),
    line: sourceMap.position(at).line,
    // A colour scheme may have all its colours on one line.
    text:
      ((style !== undefined || !text.startsWith("#")) && sourceLine(shot.theme, at, sourceMap.position(at))) ||
      sourceMap.text(`${property} = ${text}`),
  }));
  const indexOfValue = numbering(values, ({ key, text, origin, rule }: Read) => {
    return {
      key,
      text: sourceMap.text(text),
      lines: [...withUses([origin]), ...(origin && rule ? [rule] : [])].map(indexOfLine),
    };
  });
  const describe = ({ type, path, classPath, state, rect, ownRect = rect, reads }: ShotElement): MappedWidget => ({
    ...{ type, path, classPath, state },
    rect: [ownRect.x, ownRect.y, ownRect.width, ownRect.height],
    values: reads.map(indexOfValue),
  });
  return {
    version: 1,
    widgets: shot
      .elements()
      .filter(({ isShown }) => isShown)
      .map(describe),
    values,
    lines,
  };
}
