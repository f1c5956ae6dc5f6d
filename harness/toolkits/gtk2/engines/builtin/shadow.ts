import type { Direction } from "../../../../base/geometry/direction.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Side } from "../../paint/enums.ts";
import type { Style } from "../../style/style.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { angle, drawBevel, type Ridge, type Tone, thicknessAt } from "../kit/bevel.ts";

const DEFAULT_RING = [...angle("black", "top", 0, 0, 0), ...angle("black", "bottom", 0, 0, 0)];
const TROUGH = [...angle("light", "bottom", 0, 0, 0), ...angle("dark", "top", 0, 0, 1)];

const SUNKEN = [
  ...angle("light", "bottom", 0, 0, 0),
  ...angle("bg", "bottom", 1, 1, 1),
  ...angle("black", "top", 1, 1, 1),
  ...angle("dark", "top", 0, 0, 0),
];

/** Around a spin button's arrows. */
const SPIN_PANEL: Record<Direction, Ridge[]> = {
  ltr: [
    ["dark", "top", 0, 0, 0],
    ["black", "top", 1, 0, 1],
    ["black", "right", 1, 2, 2],
    ["light", "right", 0, 1, 1],
    ["light", "bottom", 0, 0, 0],
    ["bg", "bottom", 1, 0, 1],
    ["black", "left", 0, 2, 2],
  ],
  rtl: [
    ["dark", "top", 0, 0, 0],
    ["dark", "left", 0, 1, 0],
    ["black", "top", 1, 1, 0],
    ["black", "left", 1, 2, 1],
    ["black", "right", 0, 2, 2],
    ["light", "bottom", 0, 1, 0],
    ["bg", "bottom", 1, 2, 0],
  ],
};

/** Wipes out the side of a spin button's entry that meets the arrows. */
function spinOpening({ rect: { width } }: PaintCall, direction: Direction): Ridge[] {
  const side = direction === "ltr" ? "right" : "left";
  const wiped: Ridge[] = [
    ["base", side, 0, 2, 2],
    ["base", side, 1, 2, 2],
  ];
  if (direction === "ltr") return [...wiped, ["black", "top", 1, width - 1, 0], ["bg", "bottom", 1, width - 1, 0]];
  return [
    ...wiped,
    ["black", "top", 1, 0, width - 1],
    ["bg", "bottom", 1, 0, width - 2],
    ["light", "bottom", 0, 0, width - 1],
  ];
}

function withinThickness(style: Style, ridges: readonly Ridge[]): Ridge[] {
  return ridges.filter(([, side, depth]) => depth < thicknessAt(style, side));
}

function raised(style: Style, outer: Tone, inner: Tone): Ridge[] {
  const shaded = (side: Side): Ridge[] => {
    if (thicknessAt(style, side) <= 1) return [["dark", side, 0, 1, 0]];
    return [
      ["dark", side, 1, 1, 1],
      ["black", side, 0, 0, 0],
    ];
  };
  const lit = [...angle(outer, "top", 0, 0, 1), ...angle(inner, "top", 1, 1, 2)];
  return withinThickness(style, [...shaded("bottom"), ...shaded("right"), ...lit]);
}

function etched(style: Style, first: Tone, second: Tone): Ridge[] {
  const grooves = (near: Side, far: Side): Ridge[] => {
    const thickness = thicknessAt(style, near);
    if (thickness <= 0) return [];
    // With room for one line only, GTK draws it a pixel too far to the right and down.
    if (thickness === 1) {
      return [
        ["dark", near, 0, 0, -1],
        ["dark", far, -1, 0, -1],
      ];
    }
    return [
      [second, far, 0, 0, 0],
      [first, near, 0, 0, 1],
      [second, near, 1, 1, near === "top" ? 2 : 1],
      [first, far, 1, 1, 1],
    ];
  };
  return [...grooves("left", "right"), ...grooves("top", "bottom")];
}

function sunken(call: PaintCall, { style, widget }: DrawContext): Ridge[] {
  const spins = widget.isA("GtkSpinButton");
  if (call.detail === "buttondefault") return DEFAULT_RING;
  if (call.detail === "trough") return TROUGH;
  if (spins && call.detail === "spinbutton") return SPIN_PANEL[widget.direction];
  const frame = withinThickness(style, SUNKEN);
  return spins && call.detail === "entry" ? [...frame, ...spinOpening(call, widget.direction)] : frame;
}

function ridgesOf(call: PaintCall<"shadow">, context: DrawContext): Ridge[] {
  const { style } = context;
  switch (call.shadow) {
    case "none":
      return [];
    case "in":
      return sunken(call, context);
    case "out":
      return call.detail === "menu" ? raised(style, "black", "light") : raised(style, "light", "bg");
    case "etched-in":
      return etched(style, "dark", "light");
    case "etched-out":
      return etched(style, "light", "dark");
  }
}

export const drawShadow: Draw<"shadow"> = (call, context) => drawBevel(context, call, ridgesOf(call, context));
