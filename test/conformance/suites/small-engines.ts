// The other engines of gtk-engines: each option through its values, and the installed themes that use them.
import { themeFigures } from "../engine-themes.ts";
import { sweep } from "../sweep.ts";

const THEMES = ["Crux", "HighContrast", "HighContrastInverse", "Industrial", "Mist", "NOX", "Redmond", "ThinIce"];
const FLAGS = ["FALSE", "TRUE"];
const MARKS = ["NOTHING", "SLASH", "INVSLASH", "DOT", "INVDOT", "ARROW"];
const BORDERED = "buttons checks entries combos ranges notebooks frames bars";

const row = (option, values, scenes, more = {}) => ({ option, values, scenes, ...more });

const ROWS = {
  hcengine: [
    row("edge_thickness", [-3, 1, 30, "1.5", 3], BORDERED),
    row("edge_thickness", [4], "entries combos containers-notebooks containers-panes", { rtl: true }),
    row("cell_indicator_size", [20], "lists-cells"),
  ],
  industrial: [
    row("contrast", [0, "0.5", 3], BORDERED),
    row("rounded_buttons", FLAGS, `${BORDERED} dialog menu`),
    row("rounded_buttons", FLAGS, "dialog", { style: "GtkButton::default-border = { 3, 3, 3, 3 }" }),
    row("hint", ['"treeview-header"', '"comboboxentry"', '"spinbutton"', '"unknown"'], "buttons entries list"),
  ],
  thinice: [
    row("mark_type1", MARKS, "ranges containers-panes"),
    row("mark_type2", MARKS, "ranges"),
    row("rect_scrollbar", FLAGS, "ranges controls-scales"),
    row("paned_dots", ["FULL", "SOME", "NONE"], "containers-panes"),
    ...["scrollbar_marks", "scroll_button_marks", "handlebox_marks"].map((name) =>
      row(name, FLAGS, "ranges containers-panes", { given: "mark_type1 = DOT mark_type2 = DOT" }),
    ),
  ],
  // These have no options: mist refuses whatever its block holds, and the others pass over it.
  mist: [row("anything", [1], "buttons")],
  redmond95: [row("anything", [1], BORDERED)],
  "crux-engine": [row("anything", [1], BORDERED)],
};

export default async function smallEngines({ quick }) {
  const results = await themeFigures(quick ? ["Crux", "Mist"] : THEMES, { quick });
  for (const [engine, rows] of Object.entries(ROWS)) results.push(...(await sweep(engine, rows, { quick })));
  return results;
}
