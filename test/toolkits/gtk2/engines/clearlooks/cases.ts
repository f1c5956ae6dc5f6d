import { partsIn } from "../gtk-engines/parts.ts";
import { recordedSheet } from "../recording.ts";

export const CLEARLOOKS_CASES = recordedSheet("clearlooks", {
  ...partsIn(["classic", "glossy", "inverted", "gummy"]),
  "menu bar": { function: "box", detail: "menubar", type: "GtkMenuBar", name: "classic" },
  "flat toolbar": { function: "box", detail: "toolbar", type: "GtkToolbar", name: "gummy" },
  "raised toolbar": { function: "box", detail: "toolbar", type: "GtkToolbar", name: "glossy" },
  "a step that X rounds upwards": {
    function: "flat_box",
    detail: "cell_even",
    state: "selected",
    name: "glossy",
    size: [20, 27],
  },
});
