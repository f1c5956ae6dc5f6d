import type { EngineOption } from "../../rc/engine-syntax.ts";
import { assignedOption, flagOption, wordOption } from "../../rc/options.ts";

const MARKS = ["NOTHING", "SLASH", "INVSLASH", "DOT", "INVDOT", "ARROW"] as const;
export type Mark = (typeof MARKS)[number];

// An option that no block sets is zero after merging, whatever default the engine means it to have: sliders are
// rectangular, nothing has marks, and panes have dots all along.
export const SLIDER_MARK = wordOption("mark_type1", MARKS);
export const STEPPER_MARK = wordOption("mark_type2", MARKS);
export const RECTANGULAR = flagOption("rect_scrollbar");
export const PANE_DOTS = wordOption("paned_dots", ["FULL", "SOME", "NONE"]);

/** A flag that stands for `SLASH` or `NOTHING`. */
function markSwitch(name: string, mark: EngineOption<Mark>): EngineOption<Mark> {
  const option = assignedOption<Mark>(name, (reader) =>
    reader.word(["TRUE", "FALSE"]) === "TRUE" ? "SLASH" : "NOTHING",
  );
  return { ...option, aliasOf: mark.name };
}

export const OPTIONS: readonly EngineOption<unknown>[] = [
  SLIDER_MARK,
  STEPPER_MARK,
  RECTANGULAR,
  PANE_DOTS,
  markSwitch("scrollbar_marks", SLIDER_MARK),
  markSwitch("scroll_button_marks", STEPPER_MARK),
  flagOption("handlebox_marks"),
];
