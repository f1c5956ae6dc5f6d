import { SIDES } from "../../../../../harness/toolkits/gtk2/paint/enums.ts";
import { recordedSheet } from "../recording.ts";

const box = (detail, more) => ({ function: "box", detail, ...more });
const gap = { gapStart: 5, gapWidth: 8 };
const stepper = { function: "arrow", at: [14, 12], size: [7, 7] };

export const PIXMAP_CASES = recordedSheet("pixmap", {
  "stretches a whole image": box("whole"),
  "keeps the borders' size": box("framed"),
  "squeezes borders into a small box": box("framed", { size: [4, 2] }),
  "halves the image when its borders do not fit": box("unfit"),
  "leaves out an empty middle that it would have to scale": box("seam"),
  "blends across an empty middle": box("seam", { size: [25, 5] }),
  "tiles the whole area from the window's corner": box("tiled"),
  "centres an overlay": box("badge"),
  "stretches an overlay": box("veil"),
  "a rule without a file draws nothing": box("empty"),
  "without a rule, the built-in engine draws": box("unknown"),
  "a built-in box gets its shadow from a rule": box("unknown", { state: "active" }),
  "a tall box is vertical": box("tall", { size: [10, 11] }),
  "a square box is not": box("tall", { size: [10, 10] }),
  "a direction matches": box("mirrored", { direction: "rtl" }),
  "the other direction does not": box("mirrored"),
  "the stronger style's rule comes first": box("whole", { name: "other" }),
  "the weaker style's rules follow": box("framed", { name: "other" }),
  "a style's own rule comes before its parent's": box("whole", { name: "child" }),
  "a shadow has no middle and no overlay": { function: "shadow", state: "active" },
  "a horizontal line is two pixels high": { function: "hline", size: [20, 0] },
  "a vertical line is two pixels wide": { function: "vline", size: [0, 20] },
  "a focus rule with a state never applies": { function: "focus" },
  expander: { function: "expander", expander: "expanded", at: [20, 16] },
  extension: { function: "extension", gapSide: "bottom" },
  "a slider has the orientation that it is given": { function: "slider", orientation: "vertical" },
  grip: { function: "resize_grip", edge: "south-east" },
  "a stepper's box waits for its arrow": box("hscrollbar"),
  "a stepper rule draws box and arrow": { ...stepper, detail: "vscrollbar", type: "GtkVScrollbar", arrow: "up" },
  "without one, the arrow draws its box": { ...stepper, detail: "hscrollbar", type: "GtkHScrollbar", arrow: "left" },
  ...Object.fromEntries(
    SIDES.flatMap((gapSide) => [
      [`box with a gap, ${gapSide}`, { function: "box_gap", gapSide, ...gap }],
      [`frame with a gap, ${gapSide}`, { function: "shadow_gap", gapSide, ...gap }],
    ]),
  ),
});
