import { STATE } from "../../css/node.ts";
import { Box } from "../basic/box.ts";
import { RadioButton } from "../basic/check-button.ts";
import type { Widget } from "../widget.ts";
import { type Stack, stackOf } from "./stack.ts";

class PageButton extends RadioButton {
  isCurrent = false;

  override get isActive(): boolean {
    return this.isCurrent;
  }
}

export class StackSwitcher extends Box {
  isLinked = true;
  stack: Stack | undefined;
  readonly #buttons = new Map<Widget, PageButton>();

  override finish(): void {
    this.addClass("stack-switcher", ...(this.isLinked ? ["linked"] : []));
    this.stack ??= stackOf(this);
    for (const page of this.stack?.children ?? []) this.#buttons.set(page, this.pack(this.#buttonFor(page)));
  }

  /** `part` is the index of a page. */
  override hover(part?: string): void {
    if (part === undefined) super.hover();
    else this.adopted[Number(part)]?.setState(STATE.hover);
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.adopted[Number(part)]?.press();
  }

  protected override updateNodes(): void {
    super.updateNodes();
    const current = this.stack?.current;
    for (const [page, button] of this.#buttons) button.isCurrent = page === current;
  }

  #buttonFor({ packing, visible }: Widget): PageButton {
    const [title, icon] = [packing.string("title"), packing.string("icon-name")];
    const button = this.create(PageButton, "GtkRadioButton", {
      visible: visible && (title ?? icon) !== undefined,
      "draw-indicator": false,
    });
    if (icon !== undefined) {
      const values = { "icon-name": icon, "icon-size": this.props.string("icon-size") ?? "menu", halign: "center" };
      button.addClass("image-button").add(this.make("GtkImage", values));
    } else if (title !== undefined)
      button.addClass("text-button").add(this.make("GtkLabel", { label: title, halign: "center" }));
    return packing.flag("needs-attention", false) ? button.addClass("needs-attention") : button;
  }
}
