import { clamp } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Frame } from "./frame.ts";

const NARROWEST = 0.0001;
const WIDEST = 10000;

export class AspectFrame extends Frame {
  get #ratio(): number {
    if (!this.props.flag("obey-child", true)) return clamp(this.props.float("ratio", 1), NARROWEST, WIDEST);
    const { width, height } = this.childRequest;
    if (height === 0) return width === 0 ? 1 : WIDEST;
    return Math.max(NARROWEST, width / height);
  }

  #aligned(name: string, start: number, spare: number): number {
    return Math.floor(Math.fround(start + Math.fround(spare * clamp(this.props.float(name, 0.5), 0, 1))));
  }

  protected override get interior(): Rect {
    const room = super.interior;
    if (!this.visibleChild) return room;
    const ratio = this.#ratio;
    const tooWide = ratio * room.height > room.width;
    const width = tooWide ? room.width : Math.round(ratio * room.height);
    const height = tooWide ? Math.round(room.width / ratio) : room.height;
    const x = this.#aligned("xalign", room.x, room.width - width);
    return rect(x, this.#aligned("yalign", room.y, room.height - height), width, height);
  }
}
