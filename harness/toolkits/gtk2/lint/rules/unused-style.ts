import type { Finding } from "../../../../model/lint.ts";
import { finding, type Source } from "../check.ts";

export function unusedStyles({ theme: { sheet, dropped } }: Source): Finding[] {
  // The line that attaches a style may be lost to a syntax error.
  if (dropped.length > 0) return [];
  const used = new Set([...sheet.parents, ...sheet.styleRules.map(({ target }) => target)]);
  // An engine's global options hold even in a style that is never attached.
  for (const globals of sheet.engineGlobals.values()) {
    for (const { origin } of globals.values()) if (origin?.style !== undefined) used.add(origin.style);
  }
  return [...sheet.styles.values()].flatMap(({ name, at }) => {
    if (used.has(name) || !at) return [];
    const message = `the style ${JSON.stringify(name)} is never attached with class, widget_class or widget, and is no style's parent`;
    return [finding("unused-style", message, at)];
  });
}
