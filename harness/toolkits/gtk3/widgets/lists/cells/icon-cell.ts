import { largest } from "../../../../../base/geometry/numbers.ts";
import { inset, intersect, isEmpty, padded, type Size } from "../../../../../base/geometry/rect.ts";
import { drawIcon, type PaintTarget } from "../../../paint/index.ts";
import { iconPixels } from "../../icon-size.ts";
import { savedStyle, type Variant, withClass } from "../../saved-style.ts";
import { chosenIcon, type IconChoice, iconRoom, loadIcon } from "../../text/image-box.ts";
import { type CellPlace, FixedCell } from "./cell.ts";

export class IconCell extends FixedCell {
  protected override size(variant: Variant): Size {
    const style = savedStyle(this.view, withClass(variant, "image"));
    const rooms = [this.#icon, this.#expanderIcon(true), this.#expanderIcon(false)].map((choice) =>
      iconRoom(this.view, style, choice, this.#pixels),
    );
    const extent = (side: keyof Size): number => largest(rooms.map((room) => room[side]));
    return padded({ width: extent("width"), height: extent("height") }, this.xpad, this.ypad);
  }

  protected override drawContent(target: PaintTarget, { area, look, variant }: CellPlace): void {
    if (this.props.has("gicon") || this.props.has("surface")) this.view.unsupported("a cell's GIcon or surface");
    const choice = (look.expanded === undefined ? undefined : this.#expanderIcon(look.expanded)) ?? this.#icon;
    const box = inset(this.align(area, this.size(variant)), this.xpad, this.ypad);
    if (!choice || isEmpty(intersect(area, box))) return;
    const style = savedStyle(this.view, withClass(variant, "image"));
    drawIcon(target, style, loadIcon(this.view, style, { ...choice, fallback: true }, this.#pixels), box.x, box.y);
  }

  get #pixels(): number {
    return iconPixels(this.props, "stock-size", "menu");
  }

  get #icon(): IconChoice | undefined {
    return chosenIcon(this.props, { "icon-name": "named", "stock-id": "stock", pixbuf: "file" });
  }

  #expanderIcon(expanded: boolean): IconChoice | undefined {
    return chosenIcon(this.props, { [`pixbuf-expander-${expanded ? "open" : "closed"}`]: "file" });
  }
}
