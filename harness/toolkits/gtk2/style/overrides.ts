import type { Color } from "../../../base/color/color.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import { STATES, type State } from "../../../model/state.ts";
import type { EngineDefaults } from "../rc/engine-syntax.ts";
import { COLOR_ROLES, type ColorRole, RcStyle, stateKey } from "../rc/rc-style.ts";

/** What an application sets on one widget with `gtk_widget_modify_*`. It beats every gtkrc. */
export type StyleOverrides = { readonly [Role in ColorRole]?: Partial<Record<State, Color>> } & {
  readonly font?: FontDescription;
  readonly xthickness?: number;
  readonly ythickness?: number;
};

export function overrideStyle(overrides: StyleOverrides): RcStyle {
  const style = new RcStyle("");
  for (const role of COLOR_ROLES) {
    for (const state of STATES) {
      const value = overrides[role]?.[state];
      if (value) style.colors.declare(stateKey(role, state), { value });
    }
  }
  for (const key of ["xthickness", "ythickness"] as const) {
    const value = overrides[key];
    if (value !== undefined && value >= 0) style.thickness.declare(key, { value });
  }
  style.font = overrides.font && { value: overrides.font };
  return style;
}

/** The weakest layer of a widget whose engine brings its own palette. */
export function defaultsStyle({ colors, font }: EngineDefaults): RcStyle {
  const style = new RcStyle("");
  for (const role of COLOR_ROLES) {
    for (const state of STATES) style.colors.declare(stateKey(role, state), colors[role][state]);
  }
  style.font = font;
  return style;
}
