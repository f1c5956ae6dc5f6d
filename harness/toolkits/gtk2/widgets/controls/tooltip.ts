import { BLACK } from "../../../../base/color/color.ts";
import { inset, type Size } from "../../../../base/geometry/rect.ts";
import { roundedRect } from "../../engines/kit/shapes.ts";
import type { Painter } from "../../paint/painter.ts";
import { Alignment } from "../basic/alignment.ts";
import { Box } from "../basic/box.ts";
import { Image } from "../basic/image.ts";
import { Window } from "../basic/window.ts";
import { Label } from "../text/label.ts";
import { Widget } from "../widget.ts";

const OPAQUE = 255;

class TooltipWindow extends Window {
  readonly #padding = this.setChild(this.create(Alignment, "GtkAlignment"));
  readonly row = this.#padding.setChild(this.create(Box, "GtkHBox"));

  override applyStyle(): void {
    const { xthickness: x, ythickness: y } = this.style;
    this.#padding.props.assign({
      values: { "left-padding": x, "right-padding": x, "top-padding": y, "bottom-padding": y },
    });
    this.row.props.set("spacing", x);
  }

  /** A rounded or translucent tooltip bypasses the engine. With no compositor it is opaque, on a black screen. */
  protected override paintBackground(painter: Painter): void {
    const { style, allocation } = this;
    const radius = style.number("tooltip-radius");
    if (radius === 0 && style.number("tooltip-alpha") === OPAQUE) {
      painter.flatBox("tooltip", "normal", "out", allocation);
      return;
    }
    const [fill, line] = [style.bg("normal"), style.bg("selected")];
    const outline = roundedRect(inset(allocation, 0.5), radius);
    painter.draw((canvas) => {
      canvas.fillRect(allocation, BLACK);
      canvas.fill(outline, fill);
      canvas.stroke(outline, line);
    });
  }
}

/** GtkTooltip is no widget, but owns a window. Its properties stand for GTK's setters: `text` or `markup`, and `stock`. */
export class Tooltip extends Widget {
  protected override measure(): Size {
    return { width: 0, height: 0 };
  }

  override asToplevel(): Widget {
    const { props } = this;
    const window = this.create(TooltipWindow, "GtkWindow", { name: "gtk-tooltip", resizable: false });
    const packing = { expand: false, fill: false };
    const stock = props.string("stock");
    if (stock !== undefined) {
      window.row.adopt(this.create(Image, "GtkImage", { stock, "icon-size": "gtk-menu" }), { packing });
    }
    const label = props.string("markup") ?? props.string("text");
    if (label !== undefined) {
      const values = { label, wrap: true, "use-markup": props.has("markup") };
      window.row.adopt(this.create(Label, "GtkLabel", values), { packing });
    }
    return window;
  }
}
