import { Bin } from "../bin.ts";
import type { Widget } from "../widget.ts";

/** A bin with a second child as its label. */
export class Captioned extends Bin {
  caption: Widget | undefined;

  override add(child: Widget, role?: string): void {
    if (role === "label") this.#setCaption(child);
    else super.add(child, role);
  }

  override finish(): void {
    const { props, context } = this;
    const widget = context.objects.widget(props, "label-widget");
    if (widget) this.#setCaption(widget);
    if (this.caption || !props.has("label")) return;
    const values = {
      label: props.string("label") ?? "",
      "use-underline": props.flag("use-underline", false),
      "use-markup": props.flag("use-markup", false),
    };
    this.#setCaption(this.make("GtkLabel", values), 0);
  }

  override get children(): readonly Widget[] {
    return [this.child, this.caption].filter((child) => child !== undefined);
  }

  #setCaption(widget: Widget, index?: number): void {
    if (this.caption) this.release(this.caption);
    this.caption = this.adopt(widget, { index });
  }
}
