// Edits to the files of a copy of an installed GTK 3 theme. One is `{ file, start, end, text }` by offsets, or `{ file, bytes }`.
// Its `isNamedBy` says whether a cause, with an absolute path, names it.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PNG } from "pngjs";
import { remember } from "../../../harness/base/cache/remember.ts";
import { readBundle } from "../../../harness/base/files/gresource.ts";
import { ThemeCopy } from "../theme-copy.ts";
import { sheetOf } from "./gtk.ts";

/** A theme that keeps its rules in a bundle gets them as files. */
export function copyOf(theme) {
  const copy = new ThemeCopy(sheetOf(theme), {});
  const bundle = join(dirname(copy.main), "gtk.gresource");
  if (!existsSync(bundle)) return copy;
  for (const [path, read] of readBundle(readFileSync(bundle), bundle)) {
    mkdirSync(dirname(join(dirname(bundle), path)), { recursive: true });
    writeFileSync(join(dirname(bundle), path), read());
  }
  rmSync(bundle);
  writeFileSync(copy.main, readFileSync(copy.main, "utf8").replace("resource:///", ""));
  return copy;
}

/** Runs `work` with all the edits in place. They must not overlap. */
export async function withEdits(edits, work) {
  const originals = new Map(edits.map(({ file }) => [file, readFileSync(file)]));
  for (const { file, start, end, text, bytes } of edits.toSorted((a, b) => b.start - a.start)) {
    const old = readFileSync(file, "utf8");
    writeFileSync(file, bytes ?? old.slice(0, start) + text + old.slice(end));
  }
  try {
    return await work();
  } finally {
    for (const [file, bytes] of originals) writeFileSync(file, bytes);
  }
}

export function atLines({ file, line: first }, last = first) {
  return (cause) => cause.file === file && cause.line >= first && cause.line <= last;
}

export function withOneDot(file) {
  if (file.endsWith(".svg"))
    return readFileSync(file, "utf8").replace(
      /<\/svg>\s*$/,
      '<rect x="2" y="2" width="1" height="1" fill="#f0f"/></svg>',
    );
  const picture = PNG.sync.read(readFileSync(file));
  picture.data.set([255, 0, 255, 255], 4 * Math.floor(picture.data.length / 8));
  return PNG.sync.write(picture);
}

/** The text of the files, by the positions that the parser gives. */
export class SourceText {
  #files = new Map();

  of({ at, end }) {
    return this.#read(at.file).text.slice(this.#offsetOf(at), this.#offsetOf(end));
  }

  /** The position after the next `mark`. */
  after(mark, { file, line, column }) {
    const { text, starts } = this.#read(file);
    const offset = text.indexOf(mark, this.#offsetOf({ file, line, column })) + 1;
    const index = starts.findLastIndex((start) => start <= offset);
    return { file, line: index + 1, column: offset - starts[index] + 1 };
  }

  /** Nothing if the text is there already. Unless told otherwise, a cause must be at the first line that differs. */
  edit(at, end, text, isNamedBy) {
    const old = this.of({ at, end });
    if (old === text) return undefined;
    const same = [...old].findIndex((char, index) => char !== text[index]);
    const line = at.line + old.slice(0, Math.max(0, same)).split("\n").length - 1;
    return {
      ...{ file: at.file, start: this.#offsetOf(at), end: this.#offsetOf(end), text },
      shown: `${basename(at.file)}:${line} ${old.slice(0, 60)} → ${text.slice(0, 60)}`.replace(/\s+/g, " "),
      isNamedBy: isNamedBy ?? atLines({ ...at, line }),
    };
  }

  #read(file) {
    return remember(this.#files, file, () => {
      const text = readFileSync(file, "utf8");
      return { text, starts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
    });
  }

  #offsetOf({ file, line, column }) {
    return this.#read(file).starts[line - 1] + column - 1;
  }
}
