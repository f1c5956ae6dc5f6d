import { ToggleButton } from "../basic/toggle-button.ts";
import { Arrow } from "../controls/arrow.ts";
import type { ToolShell } from "./tool-item.ts";

/** The button that opens a menu from a toolbar. */
export class ArrowButton extends ToggleButton {
  readonly arrow = this.setChild(this.create(Arrow, "GtkArrow", { "shadow-type": "none" }));

  /** Takes the toolbar's relief, and points away from it. */
  match({ orientation, relief }: ToolShell): void {
    this.props.set("relief", relief);
    this.arrow.props.set("arrow-type", orientation === "horizontal" ? "down" : "right");
  }
}
