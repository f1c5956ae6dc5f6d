import { type Rgba, rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { clipToBox, fillBox, roundBox, shrink } from "../../paint/rounded-box.ts";
import { Button } from "../basic/button.ts";
import { CssBox, roundedSides } from "../css-box.ts";
import { addBorders, exactly, largestOf, type Measure, type Orientation } from "../measure.ts";
import { sizeRequest } from "../placement.ts";
import { rgbaProperty } from "../rgba-property.ts";
import { Widget } from "../widget.ts";

/** The swatch is as large as this word. */
const SAMPLE = "Black";
const SQUARE = 8;
const [DARK, LIGHT] = [rgba(0.33, 0.33, 0.33), rgba(0.66, 0.66, 0.66)];

function checkers({ x, y, width, height }: Rect): Path {
  const path = new Path();
  for (let row = 0; row * SQUARE < height; row++) {
    for (let left = (row % 2) * SQUARE; left < width; left += 2 * SQUARE)
      path.rect(rect(x + left, y + row * SQUARE, SQUARE, SQUARE));
  }
  return path;
}

class ColorSwatch extends Widget {
  color: Rgba | undefined;
  readonly #overlay = new CssBox(this.context, new StyleNode("overlay", [], this.node));

  protected override updateNodes(): void {
    const { node, color } = this;
    node.setClass("activatable");
    if (color) node.setClass(color.r * 0.3 + color.g * 0.59 + color.b * 0.11 > 0.5 ? "light" : "dark");
    this.#overlay.node.state = this.changedState;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return largestOf([this.#overlay.measure(orientation), exactly(sizeRequest(this.props, orientation))]);
  }

  protected override placeContent(): void {
    this.#overlay.allocate(this.allocation);
  }

  protected override drawContent(target: PaintTarget): void {
    const { style, color } = this;
    if (color) {
      const { canvas } = target;
      const edges = addBorders(roundedSides(style, "border"), roundedSides(style, "padding"));
      const shape = shrink(roundBox(this.box.borderBox, style, "border"), edges);
      clipToBox(canvas, shape, () => {
        fillBox(canvas, shape, DARK);
        canvas.fill(checkers(this.allocation), LIGHT);
      });
      fillBox(canvas, shape, color);
    }
    this.#overlay.draw(target);
  }
}

export class ColorButton extends Button {
  override finish(): void {
    // GTK measures the sample before the button has a parent or a class.
    const alone = Object.assign(new StyleNode("button"), { state: STATE[`dir(${this.direction})`] });
    const { width, height } = this.layoutText({ text: SAMPLE }, this.context.styles.of(alone)).pixels;
    this.setChild(
      this.create(ColorSwatch, "GtkColorSwatch", { "width-request": width, "height-request": height }),
    ).color = this.#color;
    this.addClass("color");
  }

  get #color(): Rgba | undefined {
    const { props } = this;
    const old = props.color("color");
    const color = rgbaProperty(props, "rgba") ?? (old && toRgba(old));
    return props.has("alpha") ? withAlpha(color ?? rgba(0, 0, 0), props.int("alpha", 0) / 0xffff) : color;
  }
}
