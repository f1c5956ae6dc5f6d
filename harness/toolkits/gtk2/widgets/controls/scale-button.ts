import { scaleButtonIcon, VOLUME_ICONS } from "../../../common/widgets/scale-button-icon.ts";
import { RELIEFS, type Relief } from "../../paint/enums.ts";
import { Image } from "../basic/image.ts";
import type { Widget } from "../widget.ts";
import { PresetButton } from "./preset-button.ts";

/** A scale button or a volume button, with its scale closed. */
export class ScaleButton extends PresetButton {
  override get relief(): Relief {
    return this.props.choice("relief", RELIEFS, "none");
  }

  protected buildContent(): Widget {
    const icon = scaleButtonIcon(this, this.isA("GtkVolumeButton") ? VOLUME_ICONS : [], 2);
    return this.create(Image, "GtkImage", {
      ...(icon ? { "icon-name": icon } : { stock: "gtk-missing-image" }),
      "icon-size": this.props.string("size") ?? "gtk-small-toolbar",
    });
  }
}
