import { isAbsolute } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { withoutControls } from "../../base/diagnostics/format.ts";
import { withoutBuildFolder } from "../../base/files/build-folder.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { decodeText } from "../../base/files/text.ts";
import type { LoadedTheme } from "../../model/shot.ts";

const LONGEST = 240;
const known = new WeakMap<LoadedTheme, Map<string, readonly string[]>>();

function linesOf(theme: LoadedTheme, file: string): readonly string[] {
  const files = remember(known, theme, () => new Map<string, readonly string[]>());
  return remember(files, file, () => decodeText(readOrNothing(file) ?? Buffer.alloc(0)).split(/\r?\n/));
}

/** The line at `source`, from which the one at `at` was made. None unless the theme itself was allowed to read the latter. */
export function sourceLine(theme: LoadedTheme, at: Position, source: Position = at): string | undefined {
  const { file, line } = isAbsolute(source.file) ? source : at;
  const text = theme.sources.includes(at.file) ? linesOf(theme, file)[line - 1] : undefined;
  return text && withoutControls(withoutBuildFolder(text).replace(/\s+/g, " ").trim().slice(0, LONGEST));
}

/** How many of the theme's lines name a symbolic colour. */
export function linesUsing(theme: LoadedTheme, color: string): number {
  const uses = (line: string): boolean => line.match(/@[\w-]+/g)?.includes(`@${color}`) ?? false;
  return theme.sources.flatMap((file) => linesOf(theme, file).filter(uses)).length;
}
