import { isInFile, type Origin, type Read } from "../../../model/origin.ts";
import type { Widget } from "../widgets/widget.ts";

/** A value that one of the theme's files gave, and neither GTK nor a scene. */
export type ThemeRead = Read & { readonly origin: Origin };

export function isThemes(read: Read): read is ThemeRead {
  return isInFile(read.origin);
}

export function readsOf(widgets: readonly Widget[]): Read[] {
  return widgets.flatMap(({ usedStyle }) => [...(usedStyle?.reads.values() ?? [])]);
}

/** The widget, then its ancestors. */
export function lineageOf(widget: Widget): Widget[] {
  return [widget, ...(widget.parent ? lineageOf(widget.parent) : [])];
}

/** The theme's value that fits the earliest suspect. Each is a pattern for `key = text`. */
export function firstSuspect(reads: readonly Read[], suspects: readonly RegExp[]): ThemeRead | undefined {
  const own = reads.filter(isThemes);
  return suspects.flatMap((suspect) => own.filter(({ key, text }) => suspect.test(`${key} = ${text}`)))[0];
}

/** As its line says it: `bg[NORMAL] = #808080`. */
export function describeOrigin({ property, text }: Origin): string {
  return `${property} = ${text}`;
}
