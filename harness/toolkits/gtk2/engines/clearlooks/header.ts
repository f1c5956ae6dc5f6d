import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { downwards } from "../kit/ramps.ts";
import { type Sheen, slope, stepped } from "../kit/sheen.ts";
import { headerPlace } from "../kit/surroundings.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { elbow, gleamColor } from "./relief.ts";
import { drawUprightGroove } from "./separators.ts";

const IN_THE_MIDDLE = { first: false, last: false, resizable: true };

/** Draws the face and the bottom line of a column header, and has `light` draw its lit edge at the right moment. */
type Header = (brush: Brush, box: Rect, light: (color: Rgba, shortfall?: number) => void) => void;

function drawBottomLine(brush: Brush, { width, height }: Rect): void {
  brush.line(Path.line(0, height - 0.5, width, height - 0.5), brush.grey("soft"));
}

function drawShinyFace(brush: Brush, box: Rect, [top, above, bottom]: readonly [number, number, number]): void {
  const { width, height } = box;
  const table: Sheen = [...stepped(top, above, 1, bottom), [1 - 1 / height, bottom]];
  brush.fill(box, brush.sheen(downwards(box), brush.bg(), table));
  brush.fill(rect(0, height - 1, width, 1), brush.grey("soft"));
}

const HEADERS: ByVariant<Header> = {
  CLASSIC(brush, box, light) {
    light(gleamColor(brush, brush.bg()));
    drawBottomLine(brush, box);
  },
  INVERTED(brush, box, light) {
    light(shade(brush.grey("soft"), 1.5));
    drawBottomLine(brush, box);
    brush.fill(
      inset(box, 0, 1),
      brush.sheen(downwards({ ...box, height: box.height - 1 }), brush.bg(), slope(0.95, 1.05)),
    );
  },
  GLOSSY(brush, box, light) {
    drawShinyFace(brush, box, [1.08, 1.04, 1.04]);
    light(withAlpha(shade(brush.bg(), 1.2), 0.5));
  },
  GUMMY(brush, box, light) {
    drawShinyFace(brush, box, [1.06, 1.02, 0.96]);
    light(shade(brush.bg(), 1.11), 2);
  },
};

export function drawHeader(brush: Brush, place: Rect): void {
  const { widget } = brush;
  const { first, last, resizable } = isAnyOf(widget.parent, "GtkTreeView") ? headerPlace(widget) : IN_THE_MIDDLE;
  const rtl = widget.direction === "rtl";
  brush.context.background(brush.state, place);
  brush.within(place, (box) => {
    const { width, height } = box;
    HEADERS[brush.variant](brush, box, (color, shortfall = 1.5) => {
      const leftmost = rtl ? last : first;
      brush.line(
        leftmost ? elbow(rect(0.5, 0.5, width - 0.5, height - shortfall)) : Path.line(0, 0.5, width, 0.5),
        color,
      );
    });
    if (resizable || !last) drawUprightGroove(brush, rtl ? 1 : width - 2, 4, height - 8);
  });
}
