import { toRgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import { linearGradient } from "../../../../graphics/svg/ink.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Draw } from "../engine.ts";
import { drawEdging, drawOutline } from "../kit/edging.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { downwards, rightwards } from "../kit/ramps.ts";
import { roundedRect } from "../kit/shapes.ts";
import { sheen, slope } from "../kit/sheen.ts";
import { grown } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { drawButton, drawSpinHalf } from "./buttons.ts";
import { black, CHARCOAL, drawFieldFrame, drawRings, drawUpperEdge } from "./frames.ts";
import { drawProgress, drawScaleTrough, drawScrollbarTrough } from "./ranges.ts";

type Part = Draw<"box">;

const drawPlain: Part = ({ rect: box, state, shadow }, context) => {
  context.canvas.fillRect(box, context.style.bg(state));
  drawRings(context, box, state, shadow);
};

/** In a handle box, a bar reaches under the handle. From right to left, the engine exchanges top and bottom too. */
function reachOf(box: Rect, { parent }: PaintedWidget): Rect {
  const side = parent?.facts.handleSide;
  return side ? grown(box, parent.direction === "rtl" ? OPPOSITE[side] : side, 3) : box;
}

function bar(bulge: number, axis = downwards): Part {
  return ({ rect: box, state, shadow }, context) => {
    const { canvas, style, widget } = context;
    const reach = reachOf(box, widget);
    if (shadow.endsWith("out"))
      canvas.fillRect(box, sheen(axis(reach), toRgba(style.bg(state)), slope(1 + bulge, 1 - bulge)));
    if (shadow.endsWith("in")) canvas.fillRect(box, style.bg(state));
    drawRings(context, reach, state, shadow);
  };
}

function stepper(axis: typeof downwards): Part {
  return (call, context) => bar(0.3, axis)({ ...call, shadow: "out" }, context);
}

const drawProgressTrough: Part = (call, context) => {
  const [{ canvas }, floor] = [context, inset(call.rect, 2)];
  canvas.fillRect(call.rect, context.style.bg(call.state));
  drawUpperEdge(canvas, floor, black(0.22));
  drawUpperEdge(canvas, grown(grown(floor, "left", -1), "top", -1), black(0.12), true);
  drawOutline(canvas, grown(grown(inset(floor, 2), "right", 1), "bottom", 2), black(0.03));
  drawRings(context, call.rect, call.state, call.shadow);
};

const PARTS = new Map<string | undefined, Part>(
  Object.entries({
    button: drawButton,
    optionmenu: drawButton,
    spinbutton_up: drawSpinHalf,
    spinbutton_down: drawSpinHalf,
    bar: drawProgress,
    "entry-progress": drawProgress,
    toolbar: bar(0.1),
    menubar: bar(0.1),
    handlebox_bin: bar(0.1),
    dockitem: bar(0.1),
    hscrollbar: stepper(downwards),
    vscrollbar: stepper(rightwards),
    spinbutton: ({ rect: box }, context) =>
      drawFieldFrame(context, grown(box, OPPOSITE[trailingSide(context.widget)], 3), context.widget),
    buttondefault({ rect: box, state }, { canvas, style }) {
      if (state !== "insensitive") canvas.fill(roundedRect(box, 3), toRgba(style.bg("selected"), 0.6));
    },
    menu({ rect: box, state }, { canvas, style }) {
      drawOutline(canvas, box, CHARCOAL);
      drawEdging(canvas, inset(box, 1), [style.light(state), style.dark(state)]);
    },
    menuitem({ rect: box, state }, context) {
      const [face, color] = [inset(box, 2), toRgba(context.style.bg(state))];
      const light = shade(color, 1.3);
      drawRings(context, box, state, "in");
      context.canvas.fillRect(
        face,
        linearGradient(...downwards(face), [
          [0, color],
          [0.28, light],
          [0.35, light],
          [1, shade(light, 0.6)],
        ]),
      );
    },
    trough(call, context) {
      const { widget } = context;
      if (widget.isA("GtkScale")) drawScaleTrough(call, context);
      else if (widget.isA("GtkScrollbar")) drawScrollbarTrough(call, context);
      else (widget.isA("GtkProgressBar") ? drawProgressTrough : drawPlain)(call, context);
    },
  } satisfies Record<string, Part>),
);

export const drawBox: Part = (call, context) => (PARTS.get(call.detail) ?? drawPlain)(call, context);
