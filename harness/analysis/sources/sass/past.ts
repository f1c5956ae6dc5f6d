// The project's Sass as it was, and the lines in which today's differs from that.
import { join } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { alignLines } from "../align.ts";
import { type Code, codeLines, ProjectSass, type SassFile, type SassFiles } from "./files.ts";
import { isSameCode, readRecord, type SassRecord } from "./record.ts";

/** Where the Sass is found as it was: in the record beside the baselines, or in the project's folder at a revision. */
export type Past = { readonly baselines: string } | { readonly root: string };

/** `before` is empty for a line that was added, and `after` for one that was removed. */
export interface EditedLine {
  readonly file: string;
  /** Today's number. That of a removed line is the one that it would have. */
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

/** A file's edited lines, by their numbers today and by those that they had. */
type FileEdits = Readonly<Record<"today" | "former", ReadonlyMap<number, EditedLine>>>;

/** The variable or the property that a line sets. */
function subjectOf(line: string): string | undefined {
  return /^\$?[\w-]+\s*:/.exec(line)?.[0];
}

function compareLines(file: string, before: readonly string[], after: readonly string[]): FileEdits {
  const [today, former] = [new Map<number, EditedLine>(), new Map<number, EditedLine>()];
  if (isSameCode(before, after)) return { today, former };
  const partners = new Map([...alignLines(after, before)].map(([index, { line }]) => [index, line]));
  const paired = new Set(partners.values());
  for (const [index, text] of after.entries()) {
    // A variable is the same one however much its value has changed, and wherever it has moved.
    const isNamesake = (old: string, at: number): boolean => !paired.has(at) && subjectOf(old) === subjectOf(text);
    const partner = partners.get(index) ?? (text.startsWith("$") ? before.findIndex(isNamesake) : -1);
    const edit = { file, line: index + 1, before: before[partner] ?? "", after: text };
    if (edit.before === text) {
      paired.add(partner);
      continue;
    }
    if (text !== "") today.set(index + 1, edit);
    if (edit.before !== "") former.set(partner + 1, edit);
  }
  const numbersToday = new Map([...partners].map(([index, partner]) => [partner, index + 1]));
  let last = 0;
  for (const [index, text] of before.entries()) {
    last = numbersToday.get(index) ?? last;
    if (text === "" || paired.has(index) || former.has(index + 1)) continue;
    former.set(index + 1, { file, line: Math.min(last + 1, after.length), before: text, after: "" });
  }
  return { today, former };
}

/** A revision's copy also has what git ignores, and what its build has written. */
function atRevision(root: string, today: ProjectSass): SassRecord {
  const then = new ProjectSass(root);
  const isOwn = (name: string): boolean => today.code.has(name) || !today.read(join(today.root, name));
  const names = then.paths.map((path) => then.nameOf(path)).filter(isOwn);
  return { code: new Map(names.map((name) => [name, then.linesOf(join(root, name))])), isWhole: true };
}

/** It gives the compiler the files as they were. Those of which nothing is known, such as the build's, are today's. */
export class PastSass implements SassFiles {
  readonly isPast = true;
  /** Whether every line is known, so that it can be compiled. */
  readonly isWhole: boolean;
  readonly code: Code;
  readonly #today: ProjectSass;
  readonly #edits = new Map<string, FileEdits>();

  constructor(today: ProjectSass, { code, isWhole }: SassRecord) {
    this.isWhole = isWhole;
    this.#today = today;
    this.code = code;
  }

  static open(past: Past, today: ProjectSass): PastSass | undefined {
    const found = "root" in past ? atRevision(past.root, today) : readRecord(past.baselines, today);
    return found && found.code.size > 0 ? new PastSass(today, found) : undefined;
  }

  get paths(): readonly string[] {
    const gone = this.#gone.map((name) => join(this.#today.root, name));
    return [...this.#today.paths, ...gone];
  }

  /** Those of the files that it knows which have been edited or removed. That takes no search for files. */
  get edited(): string[] {
    const files = [...this.code].map(([name, lines]) => ({ path: join(this.#today.root, name), lines }));
    return files.filter(({ path, lines }) => !isSameCode(lines, this.#today.linesOf(path))).map(({ path }) => path);
  }

  read(path: string): SassFile | undefined {
    const today = this.#today.read(path);
    const source = today?.source ?? path;
    const name = this.#today.nameOf(source);
    const lines = this.code.get(name);
    if (!lines) return this.#today.code.has(name) ? undefined : today;
    // What the build has filled in today, it is taken to have filled in then.
    const built = codeLines(today?.text ?? "");
    const filled = new Map(this.#today.linesOf(source).map((line, index) => [line, built[index]]));
    return { source, text: lines.map((line) => filled.get(line) ?? line).join("\n") };
  }

  editsIn(file: string): FileEdits {
    return remember(this.#edits, file, () => {
      const [name, lines] = [this.#today.nameOf(file), this.#today.linesOf(file)];
      const own = this.code.get(name);
      if (own) return compareLines(file, own, lines);
      // A new file may be an old one under another name.
      const renamed = this.#gone.flatMap((each) => this.code.get(each) ?? []);
      return compareLines(file, this.#today.code.has(name) ? renamed : lines, lines);
    });
  }

  get #gone(): string[] {
    return [...this.code.keys()].filter((name) => !this.#today.read(join(this.#today.root, name)));
  }
}
