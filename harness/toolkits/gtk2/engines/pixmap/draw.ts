import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall, PaintFunction } from "../../paint/calls.ts";
import type { Draw, DrawContext, Engine } from "../engine.ts";
import { expanderSize } from "../kit/metrics.ts";
import type { Conditions } from "./conditions.ts";
import { type Flavor, RulePainter } from "./painter.ts";

const LINE_THICKNESS = 2;
const DEFAULT_STEPPER_SIZE = 14;

/** Returns whether the call is done with; if not, the built-in engine draws it. */
type Attempt<F extends PaintFunction> = (painter: RulePainter, call: PaintCall<F>, context: DrawContext) => boolean;

function basics(call: PaintCall): Conditions {
  const shadow = "shadow" in call ? call.shadow : undefined;
  return { function: call.function, detail: call.detail, state: call.state, shadow };
}

function isStepper({ detail }: PaintCall): boolean {
  return detail === "hscrollbar" || detail === "vscrollbar";
}

/** The button around a scrollbar's arrow, which the engine takes to be of the full size. */
function stepperBox({ rect: box, arrow }: PaintCall<"arrow">, { style, widget }: DrawContext): Rect {
  const metric = (name: string): number => (widget.isA("GtkRange") ? style.number(name) : DEFAULT_STEPPER_SIZE);
  const [breadth, length] = [metric("slider-width"), metric("stepper-size")];
  const [width, height] = arrow === "up" || arrow === "down" ? [breadth, length] : [length, breadth];
  return rect(box.x - half(width - box.width), box.y - half(height - box.height), width, height);
}

/** A stepper's box is put off until its arrow is drawn, so that one STEPPER rule can stand for both. */
const attemptArrow: Attempt<"arrow"> = (painter, call, context) => {
  const conditions = { ...basics(call), arrow: call.arrow };
  if (isStepper(call)) {
    const button: PaintCall = { ...call, function: "box", rect: stepperBox(call, context) };
    if (painter.box({ ...conditions, function: "stepper" }, button.rect)) return true;
    if (!painter.box(basics(button), button.rect)) context.inherited(button);
  }
  return painter.box(conditions, call.rect);
};

const attemptExpander: Attempt<"expander"> = (painter, call, context) => {
  const size = expanderSize(context);
  const box = rect(call.rect.x - half(size), call.rect.y - half(size), size, size);
  return painter.box({ ...basics(call), expander: call.expander }, box);
};

const attemptLine: Attempt<"hline" | "vline"> = (painter, call) => {
  const { x, y, width, height } = call.rect;
  return call.function === "hline"
    ? painter.line({ ...basics(call), orientation: "horizontal" }, rect(x, y, width + 1, LINE_THICKNESS))
    : painter.line({ ...basics(call), orientation: "vertical" }, rect(x, y, LINE_THICKNESS, height + 1));
};

export function drawWithRules(flavor: Flavor): Engine["draw"] {
  const trying =
    <F extends PaintFunction>(attempt: Attempt<F>): Draw<F> =>
    (call, context) => {
      const general = call as PaintCall;
      if (!attempt(new RulePainter(flavor, context, general), call, context)) context.inherited(general);
    };
  const plain = trying<PaintFunction>((painter, call) => painter.box(basics(call), call.rect));
  const gapped = trying<"box_gap" | "shadow_gap">((painter, call) => painter.gapped(call));
  const oriented = trying<"handle" | "slider">((painter, call) =>
    painter.box({ ...basics(call), orientation: call.orientation }, call.rect),
  );
  return {
    arrow: trying(attemptArrow),
    box: trying<"box">((painter, call) => isStepper(call) || painter.box(basics(call), call.rect)),
    box_gap: gapped,
    check: plain,
    diamond: plain,
    expander: trying(attemptExpander),
    extension: trying<"extension">((painter, call) =>
      painter.box({ ...basics(call), gapSide: call.gapSide }, call.rect),
    ),
    flat_box: plain,
    // The engine is not told the state, so a FOCUS rule that names one never applies.
    focus: trying<"focus">((painter, call) => painter.box({ function: "focus", detail: call.detail }, call.rect)),
    handle: oriented,
    hline: trying(attemptLine),
    option: plain,
    resize_grip: trying<"resize_grip">((painter, call) => painter.box({ ...basics(call), edge: call.edge }, call.rect)),
    shadow: plain,
    shadow_gap: gapped,
    slider: oriented,
    tab: plain,
    vline: trying(attemptLine),
  };
}
