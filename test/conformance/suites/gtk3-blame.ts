// One-line edits to installed GTK 3 themes: is the first cause the edited line?
import { parse } from "node:path";
import { blameFigures } from "../blame.ts";
import { themeCopies } from "../gtk3/edits.ts";
import { Dice } from "../gtkrc/dice.ts";

const SEED = 6;

const squeezed = (text) => text.replace(/\s+/g, "");

function namesDropped({ property, before }, _copy, { code }) {
  return squeezed(code) === squeezed(`${property}:${before};`);
}

/** Two scenes of one run cannot have the same name. */
async function* withDistinctScenes(themes) {
  for await (const theme of themes) {
    yield { ...theme, files: [...new Map(theme.files.map((file) => [parse(file).name, file])).values()] };
  }
}

export default function gtk3Blame({ quick, seed = SEED }) {
  const dice = new Dice(seed);
  return blameFigures({ themes: withDistinctScenes(themeCopies(dice)), dice, namesDropped, count: quick ? 5 : 100 });
}
