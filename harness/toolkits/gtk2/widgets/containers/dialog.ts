import type { ObjectSpec } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import { Separator } from "../basic/separator.ts";
import { Window } from "../basic/window.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { setHelpApart, spaceAreas } from "./action-area.ts";
import { ButtonBox } from "./button-box.ts";

export const AT_END = { expand: false, "pack-type": "end" };

export class Dialog extends Window {
  protected readonly contentArea = this.setChild(this.create(Box, "GtkVBox"));
  protected readonly actionArea = this.create(ButtonBox, "GtkHButtonBox", { "layout-style": "end" });

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, spec);
    this.contentArea.adopt(this.actionArea, { packing: AT_END });
    // A message dialog leaves this to its style.
    if (!this.isA("GtkMessageDialog") && this.props.flag("has-separator", false)) this.addSeparator();
  }

  protected addSeparator(): void {
    const separator = this.contentArea.adopt(this.create(Separator, "GtkHSeparator"), { packing: AT_END });
    this.contentArea.reorder(separator, 1);
  }

  override internalChild(name: string): Widget | undefined {
    if (name === "vbox") return this.contentArea;
    return name === "action_area" ? this.actionArea : undefined;
  }

  override finish(): void {
    setHelpApart(this, this.actionArea);
  }

  override applyStyle(): void {
    const { contentArea } = this;
    spaceAreas(this, contentArea, this.actionArea);
    if (contentArea.spacing === 0) contentArea.props.set("spacing", this.style.number("content-area-spacing"));
  }
}
