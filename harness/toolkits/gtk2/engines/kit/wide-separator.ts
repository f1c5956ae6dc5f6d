import { half } from "../../../../base/geometry/numbers.ts";
import { rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { DrawContext } from "../engine.ts";

/** With `wide-separators` a separator is a box. This paints the usual line, as `detail`, through its middle. */
export function paintLineThrough(context: DrawContext, call: PaintCall<"box">, detail = call.detail): void {
  const [{ state }, { x, y, width, height }] = [call, call.rect];
  if (call.detail === "hseparator")
    context.paint({ function: "hline", detail, state, rect: rect(x, y + half(height), width - 1, 0) });
  else context.paint({ function: "vline", detail, state, rect: rect(x + half(width), y, 0, height - 1) });
}
