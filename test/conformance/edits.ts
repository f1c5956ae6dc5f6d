// Seeded one-line edits to copies of installed themes.
import {
  cpSync,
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
import { dirname, join } from "node:path";
import { isInside } from "../../harness/base/files/paths.ts";
import { Gtk2Renderer } from "../../harness/toolkits/gtk2/render/renderer.ts";
import { gtkrcOf, installedThemes } from "./gtk.ts";

const HEX = /#(?:[\da-f]{6}|[\da-f]{3})\b/gi;
const NUMBER = /(?<=[=,{(]\s*)\d+(?:\.\d+)?(?=\s*(?:[,})]|$))/g;
const FLAG = /(?<==\s*)(?:TRUE|FALSE)\b/g;
const IMAGE = /(?<=")[^"]+\.(?:png|svg|xpm)(?=")/g;
const WHOLE_RULE = /^\s*(?:(?:class|widget|widget_class)\s.*\sstyle\b.*|[\w:[\]"-]+\s*=\s*(?:[^{}]+|\{[^{}]*\}\s*))$/;

/** A line up to its comment. */
function codeOf(line) {
  return /^(?:"(?:\\.|[^"\\])*"|[^#"])*/.exec(line)[0].trimEnd();
}

function replacing(pattern, replacement) {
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

function otherNumber(text, dice) {
  if (text.includes(".")) return (Number(text) + dice.pick([0.05, 0.1, 0.3])).toFixed(2);
  return String(Number(text) > 0 && dice.chance(0.4) ? Number(text) - 1 : Number(text) + 1 + dice.below(2));
}

function otherImage(_name, dice, lines) {
  return dice.pick(lines.flatMap(({ code }) => code.match(IMAGE) ?? []));
}

const KINDS = {
  colour: replacing(HEX, (_hex, dice) => `#${dice.below(0x1000000).toString(16).padStart(6, "0")}`),
  number: replacing(NUMBER, otherNumber),
  flag: replacing(FLAG, (flag) => (flag === "TRUE" ? "FALSE" : "TRUE")),
  image: replacing(IMAGE, otherImage),
  "dropped rule": { fits: (code) => WHOLE_RULE.test(code) },
};

let renderer: Promise<Gtk2Renderer> | undefined;

function linkAll(from, to, except) {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) if (name !== except) symlinkSync(join(from, name), join(to, name));
}

/** A theme whose gtk-2.0 folder may be edited. Links stand in for what lies around it, which it may include. */
class ThemeCopy {
  root = mkdtempSync(join(tmpdir(), "themeshot-edits-"));
  name: string;
  gtkrc: string;
  lines = [];

  constructor(name) {
    const installed = dirname(dirname(gtkrcOf(name)));
    this.name = name;
    this.gtkrc = join(this.root, "themes", name, "gtk-2.0/gtkrc");
    linkAll(dirname(installed), join(this.root, "themes"), name);
    linkAll(installed, join(this.root, "themes", name), "gtk-2.0");
    // Node 20 keeps the links inside a folder even with `dereference`.
    for (const file of readdirSync(join(installed, "gtk-2.0"), { recursive: true })) {
      const from = join(installed, "gtk-2.0", file);
      if (statSync(from, { throwIfNoEntry: false })?.isFile())
        cpSync(realpathSync(from), join(dirname(this.gtkrc), file));
    }
  }

  static async of(name) {
    const copy = new ThemeCopy(name);
    renderer ??= Gtk2Renderer.create();
    const files = (await renderer)
      .load({ gtkrc: copy.gtkrc })
      .sources.filter((file) => isInside(file, dirname(copy.gtkrc)));
    const linesOf = (file) => readFileSync(file, "latin1").split("\n");
    copy.lines = files.flatMap((file) =>
      linesOf(file).map((text, index) => ({ file, line: index + 1, code: codeOf(text) })),
    );
    return copy;
  }

  /** `{ kind, file, line, code, edited }`, where `edited` is undefined for a dropped line. Any line of its kind may be hit. */
  pickEdit(dice) {
    const choices = Object.entries(KINDS).map(([kind, { fits }]) => ({
      kind,
      lines: this.lines.filter(({ code }) => fits(code)),
    }));
    const { kind, lines } = dice.pick(choices.filter((choice) => choice.lines.length > 0));
    const target = dice.pick(lines);
    return { ...target, kind, edited: KINDS[kind].apply?.(target.code, dice, this.lines) };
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

/** Copies of installed themes in a seeded order, without end. Each is removed when the next is asked for. */
export async function* themeCopies(dice) {
  for (;;) {
    const copy = await ThemeCopy.of(dice.pick(installedThemes()));
    try {
      if (copy.lines.some(({ code }) => WHOLE_RULE.test(code))) yield copy;
    } finally {
      rmSync(copy.root, { recursive: true });
    }
  }
}
