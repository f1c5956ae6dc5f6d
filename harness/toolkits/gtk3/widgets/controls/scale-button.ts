import { scaleButtonIcon, VOLUME_ICONS } from "../../../common/widgets/scale-button-icon.ts";
import { Button } from "../basic/button.ts";
import type { Widget } from "../widget.ts";

/** A scale button or a volume button, with its scale closed. */
export class ScaleButton extends Button {
  /** Glade writes the buttons of the closed scale into its files. */
  override internalChild(name: string): Widget | undefined {
    return name === "plus_button" || name === "minus_button" ? this.make("GtkButton") : undefined;
  }

  override get visible(): boolean {
    return this.props.flag("visible", this.isA("GtkVolumeButton"));
  }

  override finish(): void {
    const { props } = this;
    const ending = props.flag("use-symbolic", true) ? "-symbolic" : "";
    const usual = this.isA("GtkVolumeButton") ? VOLUME_ICONS.map((name) => name + ending) : [];
    const name = scaleButtonIcon(this, usual, 3) || "image-missing";
    const size = props.string("size") ?? "small-toolbar";
    this.addClass("scale");
    this.setChild(this.make("GtkImage", { "icon-name": name, "icon-size": size, "use-fallback": true }));
    super.finish();
  }

  protected override get usualRelief(): "none" {
    return "none";
  }
}
