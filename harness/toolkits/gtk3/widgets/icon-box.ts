import { toPixels } from "../../../graphics/text/types.ts";
import type { StyleNode } from "../css/node.ts";
import { type BuiltinIcon, drawIconSource } from "../paint/index.ts";
import { CssBox } from "./css-box.ts";
import { exactly, type Measure, type Orientation } from "./measure.ts";
import type { Widget } from "./widget.ts";

/** A node that shows its `-gtk-icon-source`, such as a check mark or an arrow. */
export class IconBox extends CssBox {
  /** What GTK draws by itself where the theme names no image. */
  builtin: BuiltinIcon | undefined;
  readonly #owner: Widget;
  readonly #usualSize: number | string;

  /** `usualSize` holds where the theme sets no minimum size: pixels, or the name of one of `owner`'s style properties. */
  constructor(owner: Widget, node: StyleNode, usualSize: number | string = 0, builtin?: BuiltinIcon) {
    super(owner.context, node);
    this.#owner = owner;
    this.#usualSize = usualSize;
    this.builtin = builtin;
    this.content = {
      measure: (orientation) => this.#measureIcon(orientation),
      draw: (target, area) => drawIconSource(target, this.style, area, this.builtin),
    };
  }

  /** The icon's middle is level with a line through the text beside it. */
  #measureIcon(orientation: Orientation): Measure {
    const least = this.style.get(orientation === "horizontal" ? "min-width" : "min-height");
    const usual = this.#usualSize;
    const size =
      least > 0 ? Math.trunc(least) : typeof usual === "number" ? usual : this.#owner.style.widget.number(usual);
    if (orientation === "horizontal") return exactly(size);
    return {
      ...exactly(size),
      baseline: exactly(Math.trunc(size / 2 + toPixels(this.#owner.fontMetrics.strikethrough))),
    };
  }
}
