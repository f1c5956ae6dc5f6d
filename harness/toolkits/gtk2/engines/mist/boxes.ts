import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { drawEdging, drawOutline } from "../kit/edging.ts";
import { isVertical, sliderJunction } from "../kit/scrollbars.ts";
import { alongSide } from "../kit/sides.ts";
import { joinedSlider } from "../kit/slider-joints.ts";
import { flattened, thinEdging } from "../kit/thin-parts.ts";

type Boxed = PaintCall<"box" | "tab" | "shadow">;
type Part = (call: Boxed, context: DrawContext) => void;

function shadowOf(call: Boxed): Shadow {
  const shadow = call.detail === "spinbutton_up" || call.detail === "spinbutton_down" ? "out" : flattened(call);
  return shadow !== "none" && call.state === "insensitive" ? "etched-in" : shadow;
}

function drawBorder(call: Boxed, { canvas, style }: DrawContext, box: Rect): void {
  const shadow = shadowOf(call);
  if (shadow !== "none") drawEdging(canvas, box, thinEdging(style, call.state, shadow));
}

export const drawShadow: Draw<"shadow"> = (call, context) => {
  const inStatusbar = call.detail === "frame" && isAnyOf(context.widget.parent, "GtkStatusbar");
  if (!inStatusbar) drawBorder(call, context, call.rect);
  else if (call.shadow !== "none") context.canvas.fillRect({ ...call.rect, height: 1 }, context.style.dark("normal"));
};

const drawBottomLine: Part = ({ rect: box, shadow }, { canvas, style }) => {
  if (shadow !== "none") canvas.fillRect(alongSide(box, "bottom", 0, box.width, 1), style.dark("normal"));
};

const drawPlain: Part = (call, context) => {
  const { widget } = context;
  const joins = call.detail === "slider" && widget.isA("GtkScrollbar");
  const box = joins ? joinedSlider(call.rect, sliderJunction(widget), isVertical(widget)) : call.rect;
  context.background(call.state, box);
  drawBorder(call, context, box);
};

const PARTS = new Map<string | undefined, Part>(
  Object.entries({
    menubar: drawBottomLine,
    toolbar: drawBottomLine,
    handlebox: drawBottomLine,
    dockitem: drawBottomLine,
    dockitem_bin: drawBottomLine,
    menuitem: (call, context) => drawPlain(call.state === "prelight" ? { ...call, state: "selected" } : call, context),
    buttondefault: (call, { canvas, style }) => drawOutline(canvas, call.rect, style.fg("normal")),
    trough({ rect: box, state }, { canvas, style }) {
      canvas.fillRect(box, style.bg(state));
      drawOutline(canvas, box, style.dark(state));
    },
    bar({ rect: box }, { canvas, style }) {
      canvas.fillRect(box, style.dark("selected"));
      canvas.fillRect(inset(box, 1), style.base("selected"));
    },
    optionmenutab(call, context) {
      const { x, y, height } = call.rect;
      context.canvas.fillRect(rect(x - 5, y, 1, height + 1), context.style.dark(call.state));
      context.paint({ ...call, function: "arrow", arrow: "down", fill: true, rect: inset(call.rect, 1) });
    },
  } satisfies Record<string, Part>),
);

export const drawBox: Part = (call, context) => (PARTS.get(call.detail) ?? drawPlain)(call, context);
