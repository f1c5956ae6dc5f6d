import { clamp } from "../../../../base/geometry/numbers.ts";
import { atLeast, type Border, insetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Bin } from "../bin.ts";
import { ANY_SIZE, bothSides, exactly, grown, type Measure, type Orientation, opposite } from "../measure.ts";

export class Alignment extends Bin {
  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const { child } = this;
    if (!child?.visible) return exactly(2 * this.borderWidth);
    const [edges, across] = [this.#edges, opposite(orientation)];
    let room = ANY_SIZE;
    if (forSize >= 0) {
      const available = forSize - bothSides(edges, across) + 2 * this.borderWidth;
      room = this.#scaled(across, child.measure(across).minimum, available);
    }
    return grown(child.measure(orientation, room), bothSides(edges, orientation), edges.top);
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    const { child } = this;
    if (!child?.visible) return;
    const edges = this.#edges;
    const room = atLeast(insetBy(area, edges), 1);
    const byWidth = child.requestMode === "height-for-width";
    const naturalWidth = (forHeight: number): number =>
      Math.min(room.width, child.measure("horizontal", forHeight).natural);
    const naturalHeight = (forWidth: number): number =>
      Math.min(room.height, child.measure("vertical", forWidth).natural);
    const wanted = byWidth
      ? { width: naturalWidth(ANY_SIZE), height: naturalHeight(naturalWidth(ANY_SIZE)) }
      : { width: naturalWidth(naturalHeight(ANY_SIZE)), height: naturalHeight(ANY_SIZE) };
    const width = this.#scaled("horizontal", wanted.width, room.width);
    const height = baseline === undefined ? this.#scaled("vertical", wanted.height, room.height) : room.height;
    const xalign = this.#fraction("xalign", 0.5);
    const x = Math.trunc((this.isRtl ? 1 - xalign : xalign) * (room.width - width) + room.x);
    const y = Math.trunc(Math.fround(Math.fround(this.#fraction("yalign", 0.5) * (room.height - height)) + room.y));
    child.allocate(rect(x, y, width, height), baseline === undefined ? undefined : baseline - edges.top);
  }

  get #edges(): Border {
    const side = (name: keyof Border): number => this.borderWidth + this.props.int(`${name}-padding`, 0);
    const [left, right] = this.isRtl ? [side("right"), side("left")] : [side("left"), side("right")];
    return { left, right, top: side("top"), bottom: side("bottom") };
  }

  #fraction(name: string, fallback: number): number {
    return clamp(this.props.float(name, fallback), 0, 1);
  }

  /** The child's size with its share of the spare room. */
  #scaled(orientation: Orientation, size: number, room: number): number {
    const scale = this.#fraction(orientation === "horizontal" ? "xscale" : "yscale", 1);
    return room > size ? Math.trunc(size * (1 - scale) + Math.fround(room * scale)) : room;
  }
}
