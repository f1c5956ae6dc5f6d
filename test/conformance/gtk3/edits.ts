// Seeded one-line edits to copies of installed GTK 3 themes.
import { basename } from "node:path";
import { Files } from "../../../harness/base/files/files.ts";
import { INVISIBLE } from "../../../harness/toolkits/gtk3/css/longhands.ts";
import { loadTheme } from "../../../harness/toolkits/gtk3/theme/theme.ts";
import { OTHER_COLOR, otherNumber, replacing, ThemeCopy } from "../theme-copy.ts";
import { askGtk, installedThemes, LIBRARY, sheetOf } from "./gtk.ts";
import { CORE_SCENES, prepareScene } from "./scenes.ts";

const SCENES_PER_THEME = 4;
const DECLARATION = /^\s*[\w-]+\s*:[^{};]*;$/;
/** Not the digits of a name, a selector or an address. */
const NUMBER = /(?<=^\s*[\w-]+\s*:[^{"]*(?<![\w#.@-]))\d+(?:\.\d+)?(?=px|%|\s*[,)]|;)/g;
const COLOR_NAME = /(?<=[\s(,:]@)[\w-]+(?=\s*[,;)])/g;

function otherColorName(_name, dice, lines) {
  return dice.pick(lines.flatMap(({ code }) => code.match(COLOR_NAME) ?? []));
}

const KINDS = {
  colour: OTHER_COLOR,
  number: replacing(NUMBER, otherNumber),
  "named colour": replacing(COLOR_NAME, otherColorName),
  "dropped declaration": { fits: (code) => DECLARATION.test(code) },
};

/** The lines that GTK says apply to some node, and those that define colours. Most others touch no scene. */
function linesInUse({ lines }, answers) {
  const values = answers.flatMap(({ json }) => json.nodes).flatMap(({ style }) => Object.entries(style));
  const used = new Set(values.flatMap(([name, { file, line }]) => (name in INVISIBLE ? [] : `${file}:${line}`)));
  const text = lines.filter(({ file, line }) => used.has(`${basename(file)}:${line}`));
  const names = new Set(text.flatMap(({ code }) => code.match(COLOR_NAME) ?? []));
  return [...text, ...lines.filter(({ code }) => names.has(/@define-color\s+(\S+)/.exec(code)?.[1]))];
}

/**
 * Without end: `{ copy, files, scenes, inUse }`, a copy of an installed theme with some scenes, as files and prepared.
 * Each copy is removed when the next is asked for. Themes that keep their rules in a bundle are passed over.
 */
export async function* themeCopies(dice) {
  const themes = installedThemes()
    .map(sheetOf)
    .filter((css) => basename(css) === "gtk.css");
  for (;;) {
    const css = dice.pick(themes);
    const copy = new ThemeCopy(css, KINDS);
    try {
      copy.readLines(loadTheme({ css: copy.main, resources: [LIBRARY] }, new Files()).sources, (line) =>
        line.trimEnd(),
      );
      if (copy.lines.filter(({ code }) => DECLARATION.test(code)).length < 100) continue;
      const files = [...new Set(dice.some(SCENES_PER_THEME, SCENES_PER_THEME, () => dice.pick(CORE_SCENES)))];
      const scenes = await Promise.all(files.map(prepareScene));
      yield { copy, files, scenes, inUse: linesInUse(copy, await askGtk({ css, scenes })) };
    } finally {
      copy.remove();
    }
  }
}
