import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import { ArrowButton } from "./arrow-button.ts";
import { ToolButton } from "./tool-button.ts";

/** A tool button with an arrow beside it, which is insensitive unless there is a menu to open. */
export class MenuToolButton extends ToolButton {
  readonly #opener = this.create(ArrowButton, "GtkToggleButton");
  #hasMenu = false;

  override add(child: Widget, role?: string): void {
    if (role === "menu") this.#hasMenu = true;
    else super.add(child);
  }

  override applyStyle(): void {
    const { shell, button } = this;
    const box = this.setChild(this.create(Box, shell.orientation === "horizontal" ? "GtkHBox" : "GtkVBox"));
    box.adopt(button);
    box.adopt(this.#opener, { packing: { expand: false, fill: false, "pack-type": "end" } });
    this.#opener.match(shell);
    if (!this.#hasMenu && !this.context.objects.reference(this.props, "menu")) this.#opener.setState("insensitive");
    super.applyStyle();
  }

  protected override partNamed(part: string | undefined): Widget | undefined {
    return part === "arrow" ? this.#opener : super.partNamed(part);
  }
}
