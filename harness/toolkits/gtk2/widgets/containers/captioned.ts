import type { PropertySet } from "../../../../model/object-spec.ts";
import { Bin } from "../bin.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";

/** A bin with a second child as its caption: one of type `label`, or else one made from the `label` property. */
export abstract class CaptionedBin extends Bin {
  protected caption: Widget | undefined;

  protected get visibleCaption(): Widget | undefined {
    return this.caption?.visible ? this.caption : undefined;
  }

  /** What a label made from text takes besides that text. */
  protected get captionProperties(): PropertySet["values"] {
    return {};
  }

  override get children(): readonly Widget[] {
    return [this.child, this.caption].filter((child) => child !== undefined);
  }

  override add(child: Widget, role?: string): void {
    if (role === "label") this.#setCaption(child);
    else super.add(child);
  }

  override finish(): void {
    if (this.caption) return;
    const label = this.props.string("label");
    const caption =
      this.context.objects.widget(this.props, "label-widget") ??
      (label === undefined ? undefined : this.create(Label, "GtkLabel", { label, ...this.captionProperties }));
    if (caption) this.#setCaption(caption);
  }

  #setCaption(caption: Widget): void {
    if (this.caption) this.release(this.caption);
    this.caption = this.adopt(caption);
  }
}
