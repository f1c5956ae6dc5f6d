import type { Action } from "../../../common/builder/action.ts";
import { followAction, relatedAction } from "../../../common/widgets/related-action.ts";
import type { ToolbarStyle } from "../../../common/widgets/toolbar-style.ts";
import type { Orientation, Relief } from "../../paint/enums.ts";
import { Bin } from "../bin.ts";

/** What a toolbar decides for its items. */
export interface ToolShell {
  readonly orientation: Orientation;
  readonly toolbarStyle: ToolbarStyle;
  readonly iconSize: string;
  readonly relief: Relief;
}

const NO_SHELL: ToolShell = {
  orientation: "horizontal",
  toolbarStyle: "icons",
  iconSize: "gtk-large-toolbar",
  relief: "none",
};

const SHARED_WITH_ACTION = { "visible-horizontal": true, "visible-vertical": true, "is-important": false };

export class ToolItem extends Bin {
  shell = NO_SHELL;

  override finish(): void {
    const action = relatedAction(this);
    if (action) this.follow(action);
  }

  protected follow(action: Action): void {
    for (const [name, initial] of Object.entries(SHARED_WITH_ACTION)) {
      followAction(this, action, { [name]: action.props.flag(name, initial) });
    }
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
}
