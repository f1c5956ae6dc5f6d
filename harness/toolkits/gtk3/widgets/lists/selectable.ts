import { STATE } from "../../css/node.ts";
import { Bin } from "../bin.ts";
import type { Widget } from "../widget.ts";

export const SELECTION_MODES = ["none", "single", "browse", "multiple"] as const;

export function allowsSelection({ props }: Widget): boolean {
  return props.choice("selection-mode", SELECTION_MODES, "single") !== "none";
}

/** A row of a list box, or a child of a flow box. `selected` is a property of ours, since GtkBuilder has none. */
export abstract class SelectableItem extends Bin {
  get isSelected(): boolean {
    return this.props.flag("selected", false);
  }

  /** The focus selects it, unless the scene says itself which items are selected. */
  selectByFocus(): void {
    const { parent, props } = this;
    if (!parent || !allowsSelection(parent) || !props.flag("selectable", true)) return;
    if (!parent.children.some((item) => item.props.has("selected"))) props.set("selected", true);
  }

  protected override get ownStates(): number {
    return this.isSelected ? STATE.selected : 0;
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override get outlinesFocus(): boolean {
    return true;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }
}
