import { BLACK, type Color, toRgba } from "../../../../base/color/color.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { intersect } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../../graphics/images/bitmap.ts";
import { parseFontDescription } from "../../../../graphics/text/font-description.ts";
import type { Painter } from "../../paint/painter.ts";
import { Alignment } from "../basic/alignment.ts";
import { Frame } from "../containers/frame.ts";
import type { Widget } from "../widget.ts";
import { PresetButton } from "./preset-button.ts";

const OPAQUE = 0xffff;
const CHECK_SIDE = 4;
const DARK_CHECK: Color = { red: 0x5555, green: 0x5555, blue: 0x5555 };
const LIGHT_CHECK: Color = { red: 0xaaaa, green: 0xaaaa, blue: 0xaaaa };

/** Two squares by two, of which the first and the last are coloured and the others clear. */
function checks({ red, green, blue }: Color, side: number): Bitmap {
  const tile = createBitmap(2 * side, 2 * side);
  for (let y = 0; y < tile.height; y++) {
    for (let x = 0; x < tile.width; x++) {
      if (x < side === y < side) tile.data.set([red >> 8, green >> 8, blue >> 8, 0xff], 4 * (y * tile.width + x));
    }
  }
  return tile;
}

class Swatch extends Alignment {
  button: Widget = this;

  override paint(painter: Painter): void {
    const { props, style, isSensitive } = this.button;
    const alpha = props.flag("use-alpha", false) ? clamp(props.int("alpha", OPAQUE), 0, OPAQUE) : OPAQUE;
    const color = toRgba(props.color("color") ?? BLACK, alpha / OPAQUE);
    const veil = isSensitive ? undefined : checks(style.bg("insensitive"), 1);
    const box = intersect(this.allocation, painter.area);
    painter.draw((canvas) => {
      if (alpha < OPAQUE) {
        canvas.fillRect(box, DARK_CHECK);
        canvas.tile(checks(LIGHT_CHECK, CHECK_SIDE), box, painter.window);
      }
      canvas.fillRect(box, color);
      if (veil) canvas.tile(veil, box, painter.window);
    });
  }
}

export class ColorButton extends PresetButton {
  readonly #swatch = this.create(Swatch, "GtkAlignment");

  protected buildContent(): Widget {
    const holder = this.create(Alignment, "GtkAlignment", { xscale: 0.5, "border-width": 1 });
    holder.setChild(this.create(Frame, "GtkFrame", { "shadow-type": "etched-out" })).setChild(this.#swatch);
    this.#swatch.button = this;
    return holder;
  }

  /** GTK sizes the swatch by a word, before the button has any font but that of the settings. */
  override applyStyle(): void {
    super.applyStyle();
    const font = parseFontDescription(this.style.settings.string("gtk-font-name") ?? "");
    const { width, height } = this.layoutText({ text: "Black", font }).pixels;
    this.#swatch.props.assign({ values: { "width-request": width - 2, "height-request": height - 2 } });
  }
}
