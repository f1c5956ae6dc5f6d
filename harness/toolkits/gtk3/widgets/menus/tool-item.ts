import type { Action } from "../../../common/builder/action.ts";
import { followAction, relatedAction } from "../../../common/widgets/related-action.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { PlainBin } from "../bin.ts";

const SHARED_WITH_ACTION = { "visible-horizontal": true, "visible-vertical": true, "is-important": false };

export class ToolItem extends PlainBin {
  override finish(): void {
    const action = relatedAction(this);
    if (action) this.follow(action);
  }

  /** Whether its label shows beside its icon in a horizontal toolbar. */
  get isImportant(): boolean {
    return this.props.flag("is-important", false);
  }

  /** Whether it asks to be as long as the other such items. */
  get isHomogeneous(): boolean {
    return this.packing.flag("homogeneous", false);
  }

  /** Whether the overflow menu has an item for it, and so whether it is worth an arrow. */
  get overflowsToMenu(): boolean {
    return relatedAction(this)?.props.flag("visible-overflown", true) ?? this.isA("GtkToolButton");
  }

  protected follow(action: Action): void {
    for (const [name, initial] of Object.entries(SHARED_WITH_ACTION)) {
      followAction(this, action, { [name]: action.props.flag(name, initial) });
    }
  }

  protected override get hasOuterBorderWidth(): boolean {
    return true;
  }
}

export class SeparatorToolItem extends ToolItem {
  override get isHomogeneous(): boolean {
    return false;
  }

  override draw(target: PaintTarget): void {
    if (this.#isDrawn) super.draw(target);
  }

  protected override get hasCssBox(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    this.node.setClass("invisible", !this.#isDrawn);
  }

  get #isDrawn(): boolean {
    return this.props.flag("draw", true);
  }
}
