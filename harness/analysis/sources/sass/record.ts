// The record of a project's Sass that lies beside its baselines, from which a later run tells the edited lines.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { readOrNothing } from "../../../base/files/fingerprints.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { isInside, realPath } from "../../../base/files/paths.ts";
import { writeAtomically } from "../../../base/files/write.ts";
import { type Code, ProjectSass } from "./files.ts";

const SASS_RECORD = "sass-lines.txt";
const HEADER = "themeshot sass lines ";
const FILE = "file ";
const INDENT = "  ";
/** Version 1 had the lines that assign variables, and for each other line this many digits of a hash. */
const HASH_DIGITS = 5;

function formatRecord(code: Code): string {
  const files = [...code].flatMap(([name, lines]) => [FILE + name, ...lines.map((line) => line && INDENT + line)]);
  return `${[`${HEADER}2`, ...files, "end"].join("\n")}\n`;
}

/** Whether two files differ in no more than comments, indentation and blank lines. */
export function isSameCode(a: readonly string[], b: readonly string[] = []): boolean {
  return isDeepStrictEqual(a.filter(Boolean), b.filter(Boolean));
}

/** A line of version 1 is found again by its hash in today's file. One that has been edited since is lost. */
function fromHashes(recorded: readonly string[], today: readonly string[]): string[] {
  const known = new Map(today.map((line) => [hashOf(line.replace(/\s+/g, " ")).slice(0, HASH_DIGITS), line]));
  const spaced = new Map(today.map((line) => [line.replace(/\s+/g, " "), line]));
  const hash = new RegExp(`.{${HASH_DIGITS}}`, "g");
  return recorded.flatMap((line) =>
    line.startsWith("$") ? (spaced.get(line) ?? line) : (line.match(hash) ?? []).map((each) => known.get(each) ?? ""),
  );
}

export interface SassRecord {
  readonly code: Code;
  /** Whether it has every line, so that it can be compiled. */
  readonly isWhole: boolean;
}

/** Undefined if the record is missing, cut short or of a later format. */
export function readRecord(baselines: string, today: ProjectSass): SassRecord | undefined {
  const path = join(baselines, SASS_RECORD);
  const text = isInside(realPath(path), realPath(baselines)) ? readOrNothing(path)?.toString() : undefined;
  const [header, ...lines] = text?.trimEnd().split(/\r?\n/) ?? [];
  const isWhole = header === `${HEADER}2` && lines.pop() === "end";
  if (!isWhole && header !== `${HEADER}1`) return undefined;
  const code = new Map<string, string[]>();
  let own: string[] = [];
  for (const line of lines) {
    if (line.startsWith(FILE)) {
      own = [];
      code.set(line.slice(FILE.length), own);
    } else own.push(line.trim());
  }
  if (!isWhole)
    for (const [name, each] of code) code.set(name, fromHashes(each, today.linesOf(join(today.root, name))));
  return { code, isWhole };
}

/** Edits to comments and blank lines leave the record alone, and a project without Sass has none. */
export function writeRecord(root: string, baselines: string): void {
  const sass = new ProjectSass(root);
  const [{ code }, known] = [sass, readRecord(baselines, sass)];
  const isKnown =
    known?.isWhole &&
    known.code.size === code.size &&
    [...code].every(([name, lines]) => isSameCode(lines, known.code.get(name)));
  const path = join(baselines, SASS_RECORD);
  if (code.size === 0) rmSync(path, { force: true });
  else if (!isKnown) writeAtomically([path, formatRecord(code)]);
}
