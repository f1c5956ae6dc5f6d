import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { atLeast, insetBy, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { pixelBounds } from "../../../../graphics/text/rotation.ts";
import { StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Label } from "../basic/label.ts";
import { CssBox } from "../css-box.ts";
import { ANY_SIZE, largestOf, type Measure, NOTHING, type Orientation, totalOf } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Widget } from "../widget.ts";
import { Captioned } from "./captioned.ts";
import { hasShadow } from "./shadow-type.ts";

export class Frame extends Captioned {
  readonly #border = new CssBox(this.context, new StyleNode("border"), {
    measure: (orientation, forSize) =>
      super.measureContent(orientation, orientation === "vertical" && forSize > 0 ? forSize : ANY_SIZE),
    place: (area) => this.child?.allocate(insetBy(area, { ...NO_BORDER, top: this.#overlap })),
  });
  #labelBox: Rect | undefined;

  override finish(): void {
    super.finish();
    this.node.insert(this.#border.node, 0);
  }

  protected override updateNodes(): void {
    this.#border.node.state = this.state;
    this.#border.node.setClass("flat", !hasShadow(this.props, true));
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const inside = this.#border.measure(orientation, forSize);
    if (orientation === "horizontal") return largestOf([inside, this.caption?.measure(orientation) ?? NOTHING]);
    return totalOf([inside, this.caption?.measure(orientation, forSize > 0 ? forSize : ANY_SIZE) ?? NOTHING]);
  }

  protected override placeContent(area: Rect): void {
    const { caption } = this;
    const sizeIn = (room: number): Rect => {
      const width = Math.min(room, caption?.measure("horizontal").natural ?? 0);
      return rect(0, 0, width, caption?.measure("vertical", width).minimum ?? 0);
    };
    const body = this.narrow(atLeast(insetBy(area, { ...NO_BORDER, top: sizeIn(area.width).height }), 1));
    if (caption?.visible) {
      const { width, height } = sizeIn(body.width);
      const xalign = this.fraction("label-xalign", 0);
      const x = Math.trunc(body.x + (body.width - width) * (this.isRtl ? 1 - xalign : xalign));
      this.#labelBox = rect(x, body.y - height, width, height);
      caption.allocate(this.#labelBox);
    }
    this.#border.allocate(insetBy(body, { ...NO_BORDER, top: -this.#overlap }));
  }

  /** The part of the room under the label that the border goes around. */
  protected narrow(room: Rect): Rect {
    return room;
  }

  protected fraction(name: string, fallback: number): number {
    return clamp(this.props.float(name, fallback), 0, 1);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const gap = this.#gap(area);
    const draw = (): void => this.#border.draw(target);
    target.canvas.clip(gap ? Path.rect(this.allocation).rect(gap) : this.allocation, draw, "evenodd");
    super.drawContent(target, area);
  }

  /** How far the border reaches up behind the label. */
  get #overlap(): number {
    return Math.trunc(Math.fround((1 - this.fraction("label-yalign", 0.5)) * (this.#labelBox?.height ?? 0)));
  }

  /** The border is left out behind the label: behind text, only as high as its letters. */
  #gap(area: Rect): Rect | undefined {
    const box = this.#labelBox;
    if (!box) return undefined;
    const height = this.caption instanceof Label ? pixelBounds(this.caption.layout.ink).height : box.height;
    return rect(box.x, area.y + half(box.height - height), box.width, height);
  }
}

const [LEAST_RATIO, MOST_RATIO] = [0.0001, 10_000];

export class AspectFrame extends Frame {
  protected override narrow(room: Rect): Rect {
    if (!this.child?.visible) return room;
    const ratio = clamp(this.#ratio(this.child), LEAST_RATIO, MOST_RATIO);
    const isWide = ratio * room.height > room.width;
    const width = isWide ? room.width : Math.round(ratio * room.height);
    const height = isWide ? Math.round(room.width / ratio) : room.height;
    const x = Math.trunc(room.x + this.fraction("xalign", 0.5) * (room.width - width));
    return rect(x, Math.trunc(room.y + this.fraction("yalign", 0.5) * (room.height - height)), width, height);
  }

  #ratio(child: Widget): number {
    if (!this.props.flag("obey-child", true)) return this.props.float("ratio", 1);
    const { width, height } = preferredSize(child, "minimum");
    return width === 0 && height === 0 ? 1 : width / height;
  }
}
