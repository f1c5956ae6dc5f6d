import type { Color } from "../../../../base/color/color.ts";
import type { Sourced } from "../../../../model/origin.ts";
import type { State } from "../../../../model/state.ts";
import type { EngineDefaults } from "../../rc/engine-syntax.ts";
import type { QtSettings, Role } from "./qtrc.ts";

/** The style that Qt's settings amount to. */
export function styleDefaults({ active, disabled, font }: QtSettings): EngineDefaults {
  const byState = (plain: Role, selected: Role, pressed: Role): Record<State, Sourced<Color>> => ({
    normal: active[plain],
    prelight: active[plain],
    active: active[pressed],
    selected: active[selected],
    insensitive: disabled[plain],
  });
  // `text` and `base` in the active state are those of a selection without the focus.
  const colors = {
    fg: byState("foreground", "highlighted-text", "foreground"),
    bg: byState("background", "highlight", "mid"),
    text: byState("text", "highlighted-text", "highlighted-text"),
    base: byState("base", "highlight", "highlight"),
  };
  return { colors, font };
}
