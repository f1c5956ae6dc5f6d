// Seeded one-line edits to copies of installed themes, for any toolkit.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { isInside } from "../../harness/base/files/paths.ts";

/** A kind of edit that replaces one match of `pattern` in a line. */
export function replacing(pattern, replacement) {
  return {
    fits: (code) => code.search(pattern) >= 0,
    apply(code, dice, lines) {
      const found = dice.pick([...code.matchAll(pattern)]);
      return (
        code.slice(0, found.index) + replacement(found[0], dice, lines) + code.slice(found.index + found[0].length)
      );
    },
  };
}

export function otherNumber(text, dice) {
  if (text.includes(".")) return (Number(text) + dice.pick([0.05, 0.1, 0.3])).toFixed(2);
  return String(Number(text) > 0 && dice.chance(0.4) ? Number(text) - 1 : Number(text) + 1 + dice.below(2));
}

export const OTHER_COLOR = replacing(
  /#(?:[\da-f]{6}|[\da-f]{3})\b/gi,
  (_hex, dice) => `#${dice.below(0x1000000).toString(16).padStart(6, "0")}`,
);

function linkAll(from, to, except) {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) if (name !== except) symlinkSync(join(from, name), join(to, name));
}

/** A theme in which the folder of `main` may be edited. Links stand in for what lies around it, which it may include. */
export class ThemeCopy {
  root = mkdtempSync(join(tmpdir(), "themeshot-edits-"));
  /** The copy's gtkrc or gtk.css. */
  main: string;
  lines = [];
  #kinds;

  /** `kinds` has `{ fits, apply }` by name. A kind without `apply` drops its line. */
  constructor(main, kinds) {
    const [folder, installed] = [dirname(main), dirname(dirname(main))];
    this.#kinds = kinds;
    this.main = join(this.root, "themes", relative(dirname(installed), main));
    linkAll(dirname(installed), join(this.root, "themes"), basename(installed));
    linkAll(installed, dirname(dirname(this.main)), basename(folder));
    // Node 20 keeps the links inside a folder even with `dereference`.
    for (const file of readdirSync(folder, { recursive: true })) {
      const from = join(folder, file);
      if (statSync(from, { throwIfNoEntry: false })?.isFile())
        cpSync(realpathSync(from), join(dirname(this.main), file));
    }
  }

  /** Takes in the lines of those `files` that are the copy's own. `codeOf` leaves out a line's comment. */
  readLines(files, codeOf) {
    const linesOf = (file) => readFileSync(file, "latin1").split("\n");
    this.lines = files
      .filter((file) => isInside(file, dirname(this.main)) && existsSync(file))
      .flatMap((file) => linesOf(file).map((text, index) => ({ file, line: index + 1, code: codeOf(text) })));
  }

  remove() {
    rmSync(this.root, { recursive: true });
  }

  /** `{ kind, file, line, code, edited }`, where `edited` is undefined for a dropped line. Any line of its kind may be hit. */
  pickEdit(dice, among = this.lines) {
    const choices = Object.entries(this.#kinds).map(([kind, { fits }]) => ({
      kind,
      lines: among.filter(({ code }) => fits(code)),
    }));
    const { kind, lines } = dice.pick(choices.filter((choice) => choice.lines.length > 0));
    const target = dice.pick(lines);
    return { ...target, kind, edited: this.#kinds[kind].apply?.(target.code, dice, this.lines) };
  }

  /** Runs `work` while the edit is in place. */
  async with({ file, line, edited }, work) {
    const original = readFileSync(file, "latin1");
    writeFileSync(
      file,
      original
        .split("\n")
        .toSpliced(line - 1, 1, ...(edited === undefined ? [] : [edited]))
        .join("\n"),
      "latin1",
    );
    try {
      return await work();
    } finally {
      writeFileSync(file, original, "latin1");
    }
  }

  describe({ file, line, code, edited }) {
    const shown = (text) => text.trim().replace(/\s+/g, " ").slice(0, 70);
    return `${file.slice(join(this.root, "themes/").length)}:${line} ${shown(code)} → ${shown(edited ?? "(dropped)")}`;
  }
}
