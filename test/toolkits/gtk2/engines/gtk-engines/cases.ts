import { recordedSheet } from "../recording.ts";
import { partsIn } from "./parts.ts";

const ENGINES = ["hcengine", "mist", "industrial", "thinice", "redmond95", "crux-engine"];

export const GTK_ENGINES_CASES = recordedSheet("gtk-engines", {
  ...partsIn(ENGINES),
  "hcengine: a box as thin as its border": { function: "box", name: "hcengine", size: [20, 3] },
  "hcengine: a check that its border covers": { function: "check", name: "hcengine", shadow: "in", size: [2, 2] },
  ...Object.fromEntries(
    [3, 14, 15, 17, 22].map((side) => [
      `redmond95: the tick of a check of ${side} pixels`,
      { function: "check", detail: "check", name: "redmond95", shadow: "in", size: [side + 3, side], at: [8, 8] },
    ]),
  ),
});
