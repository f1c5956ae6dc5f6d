import { type Rgba, toRgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import { colorBehind } from "../kit/surroundings.ts";
import { OPTIONS } from "./options.ts";

/** Shades of `bg[NORMAL]`, from light to dark. */
const GREYS = {
  glint: 1.15,
  trough: 0.896,
  rule: 0.82,
  soft: 0.7,
  frame: 0.665,
  edge: 0.475,
  strong: 0.45,
  darkest: 0.4,
};

/** Shades of `bg[SELECTED]`. */
const ACCENTS = { light: 1.25, fill: 1.05, edge: 0.65 };

const LEAST_CONTRAST = 1e-9;

export type Grey = keyof typeof GREYS;

/** The colours for one widget in one state. Each is read from the style only when it is asked for. */
export class Palette {
  readonly style: Style;
  readonly widget: PaintedWidget;
  readonly state: State;

  constructor(style: Style, widget: PaintedWidget, state: State) {
    this.style = style;
    this.widget = widget;
    this.state = state;
  }

  grey(name: Grey): Rgba {
    const [factor, contrast] = [GREYS[name], Math.max(LEAST_CONTRAST, this.style.option(OPTIONS.contrast) ?? 1)];
    return shade(this.bg("normal"), factor < 1 ? factor / contrast : factor * contrast);
  }

  accent(name: keyof typeof ACCENTS): Rgba {
    return shade(this.bg("selected"), ACCENTS[name]);
  }

  bg(state = this.state): Rgba {
    return toRgba(this.style.bg(state));
  }

  base(state = this.state): Rgba {
    return toRgba(this.style.base(state));
  }

  /** What the widget stands on. */
  behind(): Rgba {
    return toRgba(colorBehind(this.widget) ?? this.style.bg(this.state));
  }

  /** The theme's own colour for the focus, if it gives one. */
  focusColor(): Rgba | undefined {
    const color = this.style.option(OPTIONS.focusColor);
    return color && toRgba(color);
  }
}
