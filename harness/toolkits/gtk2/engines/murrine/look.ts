import { type Rgba, toRgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall, PaintFunction } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import type { DrawContext } from "../engine.ts";
import { colorBehind } from "../kit/surroundings.ts";
import { OPTIONS, type Setting } from "./options.ts";

/** Draws one kind of paint call. */
export type Part<F extends PaintFunction = "box"> = (call: PaintCall<F>, look: Look) => void;

/** Shades of `bg[NORMAL]`, before `contrast`. */
const GREYS = { light: 1.065, faint: 0.896, soft: 0.82, medium: 0.75, strong: 0.665, dark: 0.5 };

/** The widget's colours and options for one paint call. Each is read from the style only when it is asked for. */
export class Look {
  readonly context: DrawContext;
  readonly canvas: Canvas;
  readonly style: Style;
  readonly widget: PaintedWidget;
  readonly state: State;

  constructor(context: DrawContext, state: State) {
    this.context = context;
    this.canvas = context.canvas;
    this.style = context.style;
    this.widget = context.widget;
    this.state = state;
  }

  inState(state: State): Look {
    return new Look(this.context, state);
  }

  get<T>(option: Setting<T>): T {
    return this.style.option(option) ?? option.fallback;
  }

  color(role: "fg" | "bg" | "text" | "base", state: State = this.state): Rgba {
    return toRgba(this.style[role](state));
  }

  /** A shading factor as `contrast` changes it. */
  contrasted(factor: number): number {
    if (factor === 1) return factor;
    const contrast = this.get(OPTIONS.contrast);
    return factor < 1 && contrast > 1 ? factor * (2 - contrast) : 1 + (factor - 1) * contrast;
  }

  /** A shade that follows `contrast`. */
  edge(color: Rgba, factor: number): Rgba {
    return shade(color, this.contrasted(factor));
  }

  grey(name: keyof typeof GREYS): Rgba {
    return this.edge(this.paper, GREYS[name]);
  }

  get paper(): Rgba {
    return this.color("bg", "normal");
  }

  get accent(): Rgba {
    return this.color("bg", "selected");
  }

  get accentEdge(): Rgba {
    return this.edge(this.accent, 0.65);
  }

  get behind(): Rgba {
    return toRgba(colorBehind(this.widget) ?? this.style.bg(this.state));
  }

  get isDisabled(): boolean {
    return this.state === "insensitive";
  }

  get isRtl(): boolean {
    return this.widget.direction === "rtl";
  }

  get showsFocus(): boolean {
    return this.widget.hasFocus && this.get(OPTIONS.focusStyle) !== 0;
  }

  /** The concave glaze allows no more than one. */
  get roundness(): number {
    const roundness = this.get(OPTIONS.roundness);
    return roundness > 1 && this.get(OPTIONS.glazeStyle) === 2 ? 1 : roundness;
  }

  /** The pixels around a button that are left for its relief. */
  get margin(): number {
    return this.style.xthickness > 2 && this.style.ythickness > 2 ? 1 : 0;
  }
}
