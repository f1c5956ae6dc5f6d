// One-line edits to installed themes: is the first cause the edited line?

import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../harness/base/files/package.ts";
import { blameFigures } from "../blame.ts";
import { themeCopies } from "../edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { scenesIn } from "../scenes.ts";

const SEED = 6;
const SCENES_PER_THEME = 6;
const GALLERY = scenesIn(join(PACKAGE_ROOT, "scenes")).filter((file) => !file.includes("/_"));

const spelling = (text) => text.replaceAll("_", "-").replace(/\s+/g, "");

function enclosingStyle({ lines }, { file, line }) {
  const above = lines.filter((each) => each.file === file && each.line < line);
  return above.map(({ code }) => /^\s*style\s+"([^"]*)"/.exec(code)?.[1]).findLast((name) => name !== undefined);
}

/** A dropped line has no number any more, so the cause must name what it said, and the style that it stood in. */
function namesOldRule(cause, copy, edit) {
  const code = spelling(edit.code);
  if (code.startsWith("gtk-color-scheme="))
    return cause.kind !== "added" && code.includes(spelling(`${cause.property}:`));
  if (cause.before === null || (cause.style !== undefined && cause.style !== enclosingStyle(copy, edit))) return false;
  if (/^(?:class|widget|widget-class)"/.test(code)) return code === spelling(cause.property + cause.before);
  const [name, value] = code.split("=");
  if (cause.property === "image") return spelling(cause.before).includes(value);
  return [cause.property, `color["${cause.property}"]`].map(spelling).includes(name);
}

async function* themesWithScenes(dice) {
  for await (const copy of themeCopies(dice)) {
    yield { copy, files: dice.some(SCENES_PER_THEME, SCENES_PER_THEME, () => dice.pick(GALLERY)) };
  }
}

export default function blame({ quick, seed = SEED }) {
  const dice = new Dice(seed);
  return blameFigures({ themes: themesWithScenes(dice), dice, namesDropped: namesOldRule, count: quick ? 60 : 100 });
}
