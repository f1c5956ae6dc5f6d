import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { Widget } from "../widget.ts";
import { MenuItem } from "./menu-item.ts";

/** What menus and menu bars share: a window of their own, and nothing but menu items in it. */
export abstract class MenuShell extends Widget {
  protected readonly items: MenuItem[] = [];

  override get hasWindow(): boolean {
    return true;
  }

  override add(child: Widget): void {
    if (child instanceof MenuItem) this.items.push(this.adopt(child));
    else throw new InputError(`a ${this.type} holds menu items only, and no ${child.type}`, child.props.position(""));
  }

  protected get visibleItems(): MenuItem[] {
    return this.items.filter(({ visible }) => visible);
  }
}
