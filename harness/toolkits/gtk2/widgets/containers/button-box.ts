import { div, half, largest } from "../../../../base/geometry/numbers.ts";
import { mirror, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import { orientRect, orientSize } from "./orient.ts";

const LAYOUTS = ["default-style", "spread", "edge", "start", "end", "center"] as const;

/** Where the main and the secondary buttons start, from the edge of the box, and how far apart buttons start. */
interface Arrangement {
  readonly main: number;
  readonly secondary: number;
  readonly pitch: number;
}

function isSecondary(child: Widget): boolean {
  return child.packing.flag("secondary", false);
}

export class ButtonBox extends Box {
  get #layout(): (typeof LAYOUTS)[number] {
    return this.props.choice("layout-style", LAYOUTS, "edge");
  }

  get #horizontal(): boolean {
    return this.orientation === "horizontal";
  }

  /** The one size that all the children get, as if the box were horizontal. */
  get #cell(): Size {
    const { style } = this;
    const [padX, padY] = [style.number("child-internal-pad-x"), style.number("child-internal-pad-y")];
    const sizes = this.visibleChildren.map((child) => padded(child.request, padX, padY));
    const width = largest([style.number("child-min-width"), ...sizes.map((size) => size.width)]);
    const height = largest([style.number("child-min-height"), ...sizes.map((size) => size.height)]);
    return orientSize({ width, height }, this.#horizontal);
  }

  protected override measure(): Size {
    const count = this.visibleChildren.length;
    if (count === 0) return padded({ width: 0, height: 0 }, this.borderWidth);
    const { width, height } = this.#cell;
    const gaps = this.#layout === "spread" ? count + 1 : count - 1;
    return padded(
      orientSize({ width: count * width + gaps * this.spacing, height }, this.#horizontal),
      this.borderWidth,
    );
  }

  #arrange(length: number, cell: number, mains: number, secondaries: number): Arrangement {
    const { borderWidth, spacing } = this;
    const count = mains + secondaries;
    const pitch = cell + spacing;
    const flushEnd = (buttons: number): number => length - borderWidth - buttons * pitch + spacing;
    const evenly = (gap: number, main: number): Arrangement => ({
      main,
      secondary: main + mains * (cell + gap),
      pitch: cell + gap,
    });
    const spare = length - 2 * borderWidth - count * cell;
    switch (this.#layout) {
      case "start":
        return { main: borderWidth, secondary: flushEnd(secondaries), pitch };
      case "end":
        return { main: flushEnd(mains), secondary: borderWidth, pitch };
      case "center":
        return { main: half(flushEnd(mains) + borderWidth) + half(secondaries * pitch), secondary: borderWidth, pitch };
      case "spread":
        return evenly(div(spare, count + 1), borderWidth + div(spare, count + 1));
      default:
        return count > 1 ? evenly(div(spare, count - 1), borderWidth) : evenly(0, half(length - cell));
    }
  }

  protected override place(box: Rect): void {
    const visible = this.packed.filter((child) => child.visible);
    if (visible.length === 0) return;
    const horizontal = this.#horizontal;
    const row = orientRect(box, horizontal);
    const { width, height } = this.#cell;
    const [mains, secondaries] = [visible.filter((child) => !isSecondary(child)), visible.filter(isSecondary)];
    const { main, secondary, pitch } = this.#arrange(row.width, width, mains.length, secondaries.length);
    const lineUp = (children: readonly Widget[], start: number): void => {
      for (const [index, child] of children.entries()) {
        const cell = rect(row.x + start + index * pitch, row.y + half(row.height - height), width, height);
        child.allocate(horizontal && this.isRtl ? mirror(cell, box) : orientRect(cell, horizontal));
      }
    };
    lineUp(mains, main);
    lineUp(secondaries, secondary);
  }
}
