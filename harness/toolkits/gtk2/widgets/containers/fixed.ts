import { largest } from "../../../../base/geometry/numbers.ts";
import { inset, type Point, padded, type Rect, rect, type Size, translate } from "../../../../base/geometry/rect.ts";
import { Widget } from "../widget.ts";

function spotOf({ packing, request }: Widget): Rect {
  return rect(packing.int("x", 0), packing.int("y", 0), request.width, request.height);
}

/** Gives each child its natural size, at the `x` and `y` of its packing. */
export class Fixed extends Widget {
  override add(child: Widget): void {
    this.adopt(child);
  }

  protected override measure(): Size {
    const spots = this.visibleChildren.map(spotOf);
    const width = largest(spots.map((spot) => spot.x + spot.width));
    return padded({ width, height: largest(spots.map((spot) => spot.y + spot.height)) }, this.borderWidth);
  }

  protected override place(box: Rect): void {
    this.placeFrom(inset(box, this.borderWidth));
  }

  protected placeFrom({ x, y }: Point): void {
    for (const child of this.visibleChildren) child.allocate(translate(spotOf(child), x, y));
  }
}
