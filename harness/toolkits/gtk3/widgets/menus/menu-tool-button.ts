import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import { ToolButton } from "./tool-button.ts";

/** A tool button with a second one beside it, which opens a menu. */
export class MenuToolButton extends ToolButton {
  #hasMenu = false;
  #arrow: Widget | undefined;

  override add(child: Widget, role?: string): void {
    if (role === "menu") this.#hasMenu = true;
    else super.add(child);
  }

  override finish(): void {
    super.finish();
    const orientation = this.toolbar?.orientation ?? "horizontal";
    const sideways = this.isRtl ? "left" : "right";
    const sensitive = this.#hasMenu || this.props.has("menu");
    const box = this.create(Box, "GtkBox", { orientation });
    box.pack(this.button);
    this.#arrow = this.make("GtkMenuButton", {
      direction: orientation === "horizontal" ? "down" : sideways,
      sensitive,
    });
    box.pack(this.#arrow, { fill: false, "pack-type": "end" });
    this.setChild(box);
  }

  override applyStyle(): void {
    this.#arrow?.props.set("relief", this.toolbar?.relief ?? "none");
    super.applyStyle();
  }

  protected override partNamed(part: string | undefined): Widget | undefined {
    return part === "arrow" ? this.#arrow : super.partNamed(part);
  }
}
