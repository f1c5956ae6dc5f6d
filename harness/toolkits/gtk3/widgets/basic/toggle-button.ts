import { STATE } from "../../css/node.ts";
import { Button } from "./button.ts";

export class ToggleButton extends Button {
  get isActive(): boolean {
    return this.props.flag("active", false);
  }

  protected override get ownStates(): number {
    return (this.isActive ? STATE.checked : 0) | (this.props.flag("inconsistent", false) ? STATE.indeterminate : 0);
  }

  protected override updateNodes(): void {
    super.updateNodes();
    this.showKind();
  }

  /** Tells the kinds of toggle button apart on the node. */
  protected showKind(): void {
    this.node.setClass("toggle");
  }
}
