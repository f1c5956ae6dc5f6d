import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";

const LEAST_SIDE = 12;

/** Always at the first step of its animation. */
export class Spinner extends Widget {
  protected override measure(): Size {
    return { width: 0, height: 0 };
  }

  /** A spinner asks for nothing, until it finds itself too small. */
  protected override place({ width, height }: Rect): void {
    if (Math.min(width, height) >= LEAST_SIDE || !this.isMapped) return;
    const requests = ["width-request", "height-request"];
    if (requests.every((name) => this.props.int(name, -1) === LEAST_SIDE)) return;
    for (const name of requests) this.props.set(name, LEAST_SIDE);
    this.queueResize();
  }

  override paint(painter: Painter): void {
    const state = this.isSensitive ? "normal" : "insensitive";
    painter.call({ function: "spinner", detail: "spinner", state, step: 0, rect: painter.area });
  }
}
