import { isAbsolute, relative, sep } from "node:path";
import { buildFolderOf, withoutBuildFolder } from "../files/build-folder.ts";
import { Files } from "../files/files.ts";
import { realPath } from "../files/paths.ts";
import { decodeText } from "../files/text.ts";
import type { Diagnostic, Position } from "./diagnostic.ts";

const CONTEXT_LINES = 2;
const FRAME_WIDTH = 140;
/** GitHub obeys a line that starts with `::` or holds `##[`, and may overlook invisible characters in either. */
const COMMAND_START = /^[\s\p{DI}]*:(?=\p{DI}*:)|#\p{DI}*#(?=\p{DI}*\[)/gu;

/** A path as shown to people: relative when it is under `root`, with forward slashes. A built file's stays whole, for `SourceMap`. */
export function displayPath(file: string, root: string = process.cwd()): string {
  if (!isAbsolute(file)) return file;
  const inside = relative(root, file);
  const outside = inside.split(sep)[0] === ".." || isAbsolute(inside) || buildFolderOf(file) !== undefined;
  return (outside ? file : inside).replaceAll(sep, "/");
}

export function formatPosition({ file, line, column }: Position): string {
  return `${displayPath(file)}:${line}:${column}`;
}

export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}

/** A line in which a theme's text can drive neither the terminal nor the runner of GitHub Actions. */
export function printable(text: string): string {
  return withoutControls(text).replace(COMMAND_START, "$& ");
}

/** The lines that lead up to `at`, with a caret under its column. */
export function codeFrame(source: string, at: Position): string {
  const lines = source.split(/\r?\n/, at.line);
  const target = lines[at.line - 1];
  if (target === undefined) return "";
  const start = Math.max(0, at.column - FRAME_WIDTH + 20);
  const gutter = String(at.line).length;
  const frame: string[] = [];
  for (let line = Math.max(1, at.line - CONTEXT_LINES); line <= at.line; line++) {
    const text = printable((lines[line - 1] ?? "").slice(start, start + FRAME_WIDTH));
    frame.push(`${line === at.line ? ">" : " "} ${String(line).padStart(gutter)} | ${text}`.trimEnd());
  }
  const indent = target.slice(start, Math.max(0, at.column - 1)).replace(/[^\t]/g, " ");
  return [...frame, `  ${" ".repeat(gutter)} | ${indent}^`].join("\n");
}

/** A message about a whole file stands at its start. That file may be a link which was refused, and must not be quoted. */
function mayQuote({ file, line, column }: Position): boolean {
  return isAbsolute(file) && (line > 1 || column > 1 || realPath(file) === file);
}

function frameFromDisk(at: Position): string {
  try {
    const bytes = mayQuote(at) ? new Files().read(at.file) : undefined;
    return bytes ? codeFrame(decodeText(bytes), at) : "";
  } catch {
    return ""; // The diagnostic is often about why this very file cannot be read.
  }
}

/** `file:line:column: severity: message`, followed by a code frame; by default only errors get one. */
export function formatDiagnostic(diagnostic: Diagnostic, withFrame: boolean = diagnostic.severity === "error"): string {
  const { at, severity, message, output = [] } = diagnostic;
  const head = printable(withoutBuildFolder(`${at ? `${formatPosition(at)}: ` : ""}${severity}: ${message}`));
  const frame = at && withFrame ? frameFromDisk(at) : "";
  return [head, ...(frame ? [frame] : []), ...output.map((line) => `  | ${printable(line)}`)].join("\n");
}
