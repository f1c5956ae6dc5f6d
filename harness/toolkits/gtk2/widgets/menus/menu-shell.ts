import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { Widget } from "../widget.ts";
import { MenuItem } from "./menu-item.ts";

/** What menus and menu bars share: a window of their own, and nothing but menu items in it. */
export abstract class MenuShell extends Widget {
  readonly items: MenuItem[] = [];

  override get hasWindow(): boolean {
    return true;
  }

  get visibleItems(): MenuItem[] {
    return this.items.filter((item) => item.visible);
  }

  override add(child: Widget): void {
    if (!(child instanceof MenuItem)) {
      throw new InputError(`${this.type} holds only menu items, not a ${child.type}`, child.props.position(""));
    }
    this.items.push(this.adopt(child));
  }
}
