// The record of a project's Sass that lies beside its baselines, from which a later run tells the edited lines.
import { join, relative, sep } from "node:path";
import { hashOf } from "../../../base/files/hash.ts";
import { isInside, realPath } from "../../../base/files/paths.ts";
import { alignLines } from "../align.ts";
import { readText } from "../candidates.ts";
import { sassFilesIn } from "./find.ts";

export const SASS_RECORD = "sass-lines.txt";
const HEADER = "themeshot sass lines 1";
const HASH_DIGITS = 5;

/** A line that assigns a variable stands for itself, so that blame can give the old value. Any other is a short hash. */
export function marksOf(lines: readonly string[]): string[] {
  return lines.map((line) => {
    const code = line
      .replace(/(?:^|\s)\/\/.*|\/\*.*?\*\//g, "")
      .replace(/\s+/g, " ")
      .trim();
    return /^\$[\w-]+ ?:/.test(code) ? code : hashOf(code).slice(0, HASH_DIGITS);
  });
}

export function nameInRecord(root: string, path: string): string {
  return relative(realPath(root), realPath(path)).replaceAll(sep, "/");
}

/** Undefined for a project without Sass. */
export function formatRecord(root: string): string | undefined {
  const paths = new Set(
    sassFilesIn(root)
      .map(realPath)
      .filter((path) => isInside(path, realPath(root))),
  );
  const files = [...paths].map((path) => {
    const marks = marksOf(readText(path)?.lines ?? []).map((mark) => (mark.startsWith("$") ? `\n${mark}\n` : mark));
    return `file ${nameInRecord(root, path)}\n${marks.join("")}\n`.replace(/\n+/g, "\n");
  });
  return files.length > 0 ? [`${HEADER}\n`, ...files].join("\n") : undefined;
}

/** The marks of each file's lines, by its name. None if the record is missing or of another format. */
export function readRecord(baselines: string): ReadonlyMap<string, readonly string[]> {
  const path = join(baselines, SASS_RECORD);
  const isOwn = isInside(realPath(path), realPath(baselines));
  const [header, ...lines] = (isOwn && readText(path)?.lines) || [];
  const files = new Map<string, string[]>();
  let marks: string[] = [];
  for (const line of header === HEADER ? lines : []) {
    if (line.startsWith("file ")) {
      marks = [];
      files.set(line.slice("file ".length), marks);
    } else if (line.startsWith("$")) marks.push(line);
    else for (let at = 0; at < line.length; at += HASH_DIGITS) marks.push(line.slice(at, at + HASH_DIGITS));
  }
  return files;
}

/** A line that is new or has changed. */
export interface EditedLine {
  readonly before: string | undefined;
  readonly after: string;
}

/** The marks of the lines that differ, by today's line number. */
export function editedLines(before: readonly string[], after: readonly string[]): ReadonlyMap<number, EditedLine> {
  const pairs = alignLines(after, before);
  const kept = new Set([...pairs.values()].filter(({ likeness }) => likeness === 1).map(({ line }) => line));
  const gone = before.filter((_, index) => !kept.has(index));
  const edited = new Map<number, EditedLine>();
  for (const [index, mark] of after.entries()) {
    if (pairs.get(index)?.likeness === 1) continue;
    const variable = /^\$[^:]+:/.exec(mark)?.[0];
    const namesakes = [before[pairs.get(index)?.line ?? -1], ...gone];
    edited.set(index + 1, { before: variable && namesakes.find((old) => old?.startsWith(variable)), after: mark });
  }
  return edited;
}
