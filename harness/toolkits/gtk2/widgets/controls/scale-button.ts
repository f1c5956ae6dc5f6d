import { clamp } from "../../../../base/geometry/numbers.ts";
import { RELIEFS, type Relief } from "../../paint/enums.ts";
import { Image } from "../basic/image.ts";
import { adjustmentOf } from "../scrollable.ts";
import type { Widget } from "../widget.ts";
import { PresetButton } from "./preset-button.ts";
import type { Reading } from "./progress-status.ts";

const VOLUME_ICONS = ["muted", "high", "low", "medium"].map((level) => `audio-volume-${level}`);

/** The first two icons are for the lowest and the highest value, and any others share the range between. */
function iconIndex(count: number, fraction: number): number {
  if (count <= 2) return fraction < 0.5 ? 0 : count - 1;
  if (fraction === 0 || fraction === 1) return fraction;
  return 2 + Math.trunc(fraction * (count - 2));
}

/** A scale button or a volume button, with its scale closed. */
export class ScaleButton extends PresetButton {
  override get relief(): Relief {
    return this.props.choice("relief", RELIEFS, "none");
  }

  get #range(): Reading {
    if (this.props.has("adjustment")) return adjustmentOf(this, "adjustment");
    return { lower: 0, upper: this.isA("GtkVolumeButton") ? 1 : 100, value: 0 };
  }

  get #icon(): string | undefined {
    const listed = this.props.string("icons")?.split("\n");
    const icons = listed ?? (this.isA("GtkVolumeButton") ? VOLUME_ICONS : []);
    const { lower, upper, value } = this.#range;
    const fraction = upper > lower ? (this.props.double("value", value) - lower) / (upper - lower) : 0;
    return icons[iconIndex(icons.length, clamp(fraction, 0, 1))];
  }

  protected buildContent(): Widget {
    const icon = this.#icon;
    return this.create(Image, "GtkImage", {
      ...(icon ? { "icon-name": icon } : { stock: "gtk-missing-image" }),
      "icon-size": this.props.string("size") ?? "gtk-small-toolbar",
    });
  }
}
