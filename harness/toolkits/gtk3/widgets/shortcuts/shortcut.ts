import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import { ShortcutLabel } from "./shortcut-label.ts";

const GESTURE_SIZE = 64;

/** GtkShortcutType, in its order, each with its icon and its usual subtitle. */
const TYPES = {
  accelerator: [],
  "gesture-pinch": ["pinch", "Two finger pinch"],
  "gesture-stretch": ["stretch", "Two finger stretch"],
  "gesture-rotate-clockwise": ["rotate-clockwise", "Rotate clockwise"],
  "gesture-rotate-counterclockwise": ["rotate-anticlockwise", "Rotate counterclockwise"],
  "gesture-two-finger-swipe-left": ["two-finger-swipe-left", "Two finger swipe left"],
  "gesture-two-finger-swipe-right": ["two-finger-swipe-right", "Two finger swipe right"],
  gesture: [],
} as const;

/** A line of a shortcuts window: keys or a gesture, and what they do. */
export class Shortcut extends Box {
  readonly #type = this.props.choice("shortcut-type", Object.keys(TYPES) as (keyof typeof TYPES)[], "accelerator");
  readonly keys = this.pack(this.#type === "accelerator" ? this.#label() : this.#gesture());
  readonly titles = this.pack(this.create(Box, "GtkBox", { orientation: "vertical", valign: "center", hexpand: true }));

  override get spacing(): number {
    return this.props.int("spacing", 12);
  }

  /** One that is meant for a direction of text shows in that alone. */
  override get visible(): boolean {
    if (!this.props.has("direction")) return super.visible;
    return ["none", this.direction].includes(this.props.choice("direction", ["none", "ltr", "rtl"], "none"));
  }

  override finish(): void {
    const { props } = this;
    const subtitle = props.string("subtitle") || TYPES[this.#type][1];
    this.titles.pack(this.make("GtkLabel", { label: props.string("title") ?? "", xalign: 0 }));
    if (subtitle) this.titles.pack(this.make("GtkLabel", { label: subtitle, xalign: 0 }).addClass("dim-label"));
  }

  #label(): Widget {
    const label = this.create(ShortcutLabel, "GtkShortcutLabel", { valign: "center" });
    label.source = this.props;
    return label;
  }

  #gesture(): Widget {
    const [icon] = TYPES[this.#type];
    const values = icon && { "icon-name": `gesture-${icon}-symbolic`, "pixel-size": GESTURE_SIZE };
    return this.make("GtkImage", { valign: "center", ...values });
  }
}
