import type { Size } from "../../../../../base/geometry/rect.ts";
import type { StyledText } from "../../../../../graphics/text/types.ts";
import { cellAccelerator } from "../../../../common/lists/cell-text.ts";
import { TextCell } from "./text-cell.ts";

export class AcceleratorCell extends TextCell {
  protected override get content(): StyledText {
    return cellAccelerator(this.props) ?? super.content;
  }

  /** It keeps room for the prompt that it shows while it is edited. */
  protected override measure(): Size {
    const [own, prompt] = [super.measure(), this.view.layoutText({ text: "New accelerator..." }).pixels];
    return { width: Math.max(own.width, prompt.width), height: Math.max(own.height, prompt.height) };
  }
}
