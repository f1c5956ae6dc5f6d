import { padded, type Size } from "../../geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import type { TextLayout } from "../../text/types.ts";
import { Misc } from "../misc.ts";

export class Label extends Misc {
  get layout(): TextLayout {
    return this.layoutText({ text: this.props.string("label") ?? "" });
  }

  protected override measure(): Size {
    return padded(this.layout.pixels, this.xpad, this.ypad);
  }

  override paint(painter: Painter): void {
    painter.layout("label", this.state, this.layout, this.contentOrigin(this.requisition));
  }
}
