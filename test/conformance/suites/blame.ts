// One-line edits to installed themes: is the first cause the edited line?

import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../harness/base/files/package.ts";
import { blameFigures } from "../blame.ts";
import { namesOldRule } from "../dropped-lines.ts";
import { themeCopies } from "../edits.ts";
import { Dice } from "../gtkrc/dice.ts";
import { scenesIn } from "../scenes.ts";

const SEED = 6;
const SCENES_PER_THEME = 6;
const GALLERY = scenesIn(join(PACKAGE_ROOT, "scenes")).filter((file) => !file.includes("/_"));

async function* themesWithScenes(dice) {
  for await (const copy of themeCopies(dice)) {
    yield { copy, files: dice.some(SCENES_PER_THEME, SCENES_PER_THEME, () => dice.pick(GALLERY)) };
  }
}

export default function blame({ quick, seed = SEED }) {
  const dice = new Dice(seed);
  return blameFigures({ themes: themesWithScenes(dice), dice, namesDropped: namesOldRule, count: quick ? 60 : 100 });
}
