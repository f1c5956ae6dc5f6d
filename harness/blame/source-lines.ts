import type { Position } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/format.ts";
import { Files } from "../files/files.ts";
import { decodeText } from "../files/text.ts";
import { remember } from "../style/cascade.ts";
import type { Theme } from "../style/theme.ts";

const LONGEST = 240;
const known = new WeakMap<Theme, Map<string, readonly string[]>>();

/** The text of a line, if it is in a file that the theme itself was allowed to read. */
export function sourceLine(theme: Theme, { file, line }: Position): string | undefined {
  if (!theme.sources.includes(file)) return undefined;
  const files = known.get(theme) ?? new Map<string, readonly string[]>();
  known.set(theme, files);
  const lines = remember(files, file, () => decodeText(new Files().read(file) ?? Buffer.alloc(0)).split(/\r?\n/));
  return printable((lines[line - 1] ?? "").replace(/\s+/g, " ").trim().slice(0, LONGEST));
}
