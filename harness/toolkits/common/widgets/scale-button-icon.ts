import { clamp } from "../../../base/geometry/numbers.ts";
import { referredAdjustment } from "./adjustment.ts";
import type { SceneWidget } from "./objects.ts";

export const VOLUME_ICONS = ["muted", "high", "low", "medium"].map((level) => `audio-volume-${level}`);

/** The first two icons are for the lowest and the highest value, and any others share the range between. */
function iconIndex(count: number, fraction: number): number {
  if (count <= 2) return fraction < 0.5 ? 0 : count - 1;
  if (fraction === 0 || fraction === 1) return fraction;
  return 2 + Math.trunc(fraction * (count - 2));
}

/** The icon for a scale button's or a volume button's value, from its `icons` or else from `usual`. */
export function scaleButtonIcon(button: SceneWidget, usual: readonly string[], version: 2 | 3): string | undefined {
  const { props } = button;
  const icons = props.string("icons")?.split("\n") ?? usual;
  const { lower, upper, value } = props.has("adjustment")
    ? referredAdjustment(button, "adjustment", version)
    : { lower: 0, upper: usual.length > 0 ? 1 : 100, value: 0 };
  // In GTK 3 a new adjustment alone does not change the icon.
  const later = props.names.slice(props.names.indexOf("adjustment") + 1);
  if (version === 3 && !later.some((name) => ["value", "icons", "size"].includes(name))) return icons[0];
  const fraction = upper > lower ? (props.double("value", value) - lower) / (upper - lower) : 0;
  return icons[iconIndex(icons.length, clamp(fraction, 0, 1))];
}
