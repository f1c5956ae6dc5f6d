import { isAbsolute } from "node:path";
import type { Diagnostic, Position } from "../../../base/diagnostics/diagnostic.ts";
import type { ThemeContents } from "../../../model/shot.ts";
import type { LoadOptions } from "../rc/loader.ts";
import type { Sheet } from "../rc/sheet.ts";
import { namedImages } from "./named-images.ts";

/** What a scene's text or an application's file adds does not count. Undefined where there is no gtkrc. */
export function contentsOf(
  sheet: Sheet,
  diagnostics: readonly Diagnostic[],
  { gtkrc, rc = [], keyTheme }: LoadOptions,
): ThemeContents | undefined {
  if (gtkrc === undefined) return undefined;
  const isOwn = (at: Position | undefined): at is Position =>
    at !== undefined && isAbsolute(at.file) && !rc.includes(at.file);
  const missing = (kind: "include" | "image"): Position[] => {
    const found = diagnostics.filter(
      ({ rule, message }) => /^missing-|^path-case/.test(rule) && message.startsWith(`the ${kind} `),
    );
    // A file that several lines name counts once.
    return [...new Map(found.map(({ message, at }) => [message, at])).values()].filter(isOwn);
  };
  const rules = [...sheet.styleRules, ...(keyTheme ? [] : sheet.bindingRules)];
  const images = namedImages(sheet).filter(({ origin }) => isOwn(origin.at));
  // An error drops the lines that would apply the styles, and says so itself. Another file's lines may apply them too.
  const isExcused =
    diagnostics.some(({ severity }) => severity === "error") ||
    sheet.styleRules.some(({ origin }) => rc.includes(origin.at.file));
  return {
    file: gtkrc,
    stylesAnything: rules.some(({ origin }) => isOwn(origin.at)),
    unapplied: isExcused ? undefined : [...sheet.styles.values()].map(({ at }) => at).find(isOwn),
    missingIncludes: missing("include"),
    images: [...new Set(images.map(({ path }) => path))],
    missingImages: missing("image"),
  };
}
