// The properties by which any widget tells its parent how to place it.
import type { Border } from "../../../base/geometry/rect.ts";
import type { Properties } from "../../common/builder/properties.ts";
import { ALIGNS, type Align, flipped, type Orientation } from "./measure.ts";
import { lastSet, settingOrder } from "./written-order.ts";

interface Placed {
  readonly props: Properties;
  readonly isRtl: boolean;
}

const MARGIN_SIDES = new Map<string, readonly (keyof Border | "start" | "end")[]>([
  ["margin", ["left", "right", "top", "bottom"]],
  ...(["left", "right", "top", "bottom", "start", "end"] as const).map((side) => [`margin-${side}`, [side]] as const),
]);

/** Several properties set the same side, and the last one wins. */
export function marginsOf({ props, isRtl }: Placed): Border {
  const margins = { left: 0, right: 0, top: 0, bottom: 0 };
  for (const name of settingOrder(props)) {
    for (const side of MARGIN_SIDES.get(name) ?? []) {
      const real = side === "start" || side === "end" ? ((side === "start") === isRtl ? "right" : "left") : side;
      margins[real] = Math.max(0, props.int(name, 0));
    }
  }
  return margins;
}

/** `start` is the left or the top, whatever the direction of the text. */
export function alignOf({ props, isRtl }: Placed, orientation: Orientation): Align {
  if (orientation === "vertical") return props.choice("valign", ALIGNS, "fill");
  const align = props.choice("halign", ALIGNS, "fill");
  return isRtl ? flipped(align) : align;
}

/** Undefined when the widget leaves it to its children. */
export function ownExpand(props: Properties, orientation: Orientation): boolean | undefined {
  const name = orientation === "horizontal" ? "hexpand" : "vexpand";
  const source = lastSet(props, name, "expand");
  if (!props.flag(`${name}-set`, source !== undefined)) return undefined;
  return props.flag(source ?? name, false);
}

/** `width-request` or `height-request`, which is -1 when there is none. */
export function sizeRequest(props: Properties, orientation: Orientation): number {
  return props.int(orientation === "horizontal" ? "width-request" : "height-request", -1);
}
