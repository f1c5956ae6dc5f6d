import { sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect } from "../../../../base/geometry/rect.ts";
import { flowIn } from "../../../common/widgets/menu-flow.ts";
import { along, grown, largestOf, type Measure, type Orientation, totalOf, towardsNatural } from "../measure.ts";
import { MenuShell } from "./menu-shell.ts";

export class MenuBar extends MenuShell {
  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const hasToggles = orientation === this.#axisOf("child-pack-direction");
    const sizes = this.visibleItems.map((item) =>
      grown(item.measure(orientation, forSize), hasToggles ? item.toggleRequest : 0),
    );
    return orientation === this.#axisOf("pack-direction") ? totalOf(sizes) : largestOf(sizes);
  }

  protected override placeContent(area: Rect): void {
    const axis = this.#axisOf("pack-direction");
    const line = along(axis, area);
    const items = this.visibleItems;
    const wanted = items.map((item) => grown(item.measure(axis, line.height), item.toggleRequest));
    const { sizes } = towardsNatural(wanted, line.width - sum(wanted.map(({ minimum }) => minimum)));
    // The direction of the text does not reverse a column.
    const backwards = flowIn(this, "pack-direction").reversed !== (axis === "vertical" && this.isRtl);
    let { x } = line;
    for (const [index, item] of items.entries()) {
      const width = sizes[index] ?? 0;
      const standsApart = item === items.at(-1) && item.props.flag("right-justified", false);
      const place = { ...line, x: standsApart ? line.x + line.width - width : x, width };
      item.toggleSize = item.toggleRequest;
      item.allocate(along(axis, backwards ? mirror(place, line) : place));
      x += width;
    }
  }

  #axisOf(property: "pack-direction" | "child-pack-direction"): Orientation {
    return flowIn(this, property).vertical ? "vertical" : "horizontal";
  }
}
