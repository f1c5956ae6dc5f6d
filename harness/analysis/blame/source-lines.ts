import { remember } from "../../base/cache/remember.ts";
import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { printable } from "../../base/diagnostics/format.ts";
import { Files } from "../../base/files/files.ts";
import { decodeText } from "../../base/files/text.ts";
import type { LoadedTheme } from "../../model/shot.ts";

const LONGEST = 240;
const known = new WeakMap<LoadedTheme, Map<string, readonly string[]>>();

/** None unless the theme itself was allowed to read the file. */
function linesOf(theme: LoadedTheme, file: string): readonly string[] {
  if (!theme.sources.includes(file)) return [];
  const files = remember(known, theme, () => new Map<string, readonly string[]>());
  return remember(files, file, () => decodeText(new Files().read(file) ?? Buffer.alloc(0)).split(/\r?\n/));
}

export function sourceLine(theme: LoadedTheme, { file, line }: Position): string | undefined {
  const text = linesOf(theme, file)[line - 1];
  return text && printable(text.replace(/\s+/g, " ").trim().slice(0, LONGEST));
}

/** How many of the theme's lines name a symbolic colour. */
export function linesUsing(theme: LoadedTheme, color: string): number {
  const uses = (line: string): boolean => line.match(/@[\w-]+/g)?.includes(`@${color}`) ?? false;
  return theme.sources.flatMap((file) => linesOf(theme, file).filter(uses)).length;
}
