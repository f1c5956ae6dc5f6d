import { intersect, padded, type Size } from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { State } from "../../../../model/state.ts";
import type { Painter } from "../../paint/painter.ts";
import { Misc } from "../misc.ts";

const SOURCES = ["stock", "icon-name", "pixbuf", "file"];

export class Image extends Misc {
  /** GTK measures once, before the pointer comes, though another state's icon may have another size. */
  #restingState: State = "normal";

  /** The property that gives the picture: of several, the one set last. */
  get source(): string | undefined {
    return this.props.names.findLast((name) => SOURCES.includes(name) && this.props.string(name) !== "");
  }

  #picture(state: State): Bitmap | undefined {
    const { source, props } = this;
    const { icons } = this.context;
    if (source === undefined) return undefined;
    const name = props.string(source) ?? "";
    const size = props.string("icon-size") ?? "gtk-button";
    if (source === "stock") return icons.stock(this, name, size, state);
    if (source !== "icon-name") return icons.inState(this, icons.file(this, name, props.position(source)), state);
    const asked = props.int("pixel-size", -1);
    const { width, height } = asked >= 0 ? { width: asked, height: asked } : icons.size(this, size);
    return icons.inState(this, icons.named(this, name, Math.min(width, height), asked >= 0), state);
  }

  override applyStyle(): void {
    this.#restingState = this.state;
  }

  protected override measure(): Size {
    const picture = this.#picture(this.#restingState);
    return picture?.width ? padded(picture, this.xpad, this.ypad) : { width: 0, height: 0 };
  }

  override paint(painter: Painter): void {
    const picture = this.#picture(this.state);
    if (!picture) return;
    painter.withArea(intersect(painter.area, this.allocation)).image(picture, this.contentOrigin(this.requisition));
  }
}
