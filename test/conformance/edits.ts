// Seeded one-line edits to copies of installed GTK 2 themes.
import { Gtk2Renderer } from "../../harness/toolkits/gtk2/render/renderer.ts";
import { gtkrcOf, installedThemes } from "./gtk.ts";
import { OTHER_COLOR, otherNumber, replacing, ThemeCopy } from "./theme-copy.ts";

const NUMBER = /(?<=[=,{(]\s*)\d+(?:\.\d+)?(?=\s*(?:[,})]|$))/g;
const FLAG = /(?<==\s*)(?:TRUE|FALSE)\b/g;
const IMAGE = /(?<=")[^"]+\.(?:png|svg|xpm)(?=")/g;
const WHOLE_RULE = /^\s*(?:(?:class|widget|widget_class)\s.*\sstyle\b.*|[\w:[\]"-]+\s*=\s*(?:[^{}]+|\{[^{}]*\}\s*))$/;

/** A line up to its comment. */
function codeOf(line) {
  return /^(?:"(?:\\.|[^"\\])*"|[^#"])*/.exec(line)[0].trimEnd();
}

function otherImage(_name, dice, lines) {
  return dice.pick(lines.flatMap(({ code }) => code.match(IMAGE) ?? []));
}

const KINDS = {
  colour: OTHER_COLOR,
  number: replacing(NUMBER, otherNumber),
  flag: replacing(FLAG, (flag) => (flag === "TRUE" ? "FALSE" : "TRUE")),
  image: replacing(IMAGE, otherImage),
  "dropped rule": { fits: (code) => WHOLE_RULE.test(code) },
};

let renderer: Promise<Gtk2Renderer> | undefined;

/** Copies of installed themes in a seeded order, without end. Each is removed when the next is asked for. */
export async function* themeCopies(dice) {
  for (;;) {
    const copy = new ThemeCopy(gtkrcOf(dice.pick(installedThemes())), KINDS);
    try {
      renderer ??= Gtk2Renderer.create();
      copy.readLines((await renderer).load({ gtkrc: copy.main }).sources, codeOf);
      if (copy.lines.some(({ code }) => WHOLE_RULE.test(code))) yield copy;
    } finally {
      copy.remove();
    }
  }
}
