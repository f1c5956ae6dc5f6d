import type { Properties } from "../../common/builder/properties.ts";
import { ICON_SIZES, type IconSize } from "../icons/sizes.ts";

/** The pixels for a property that holds a GtkIconSize, by name or by number. */
export function iconPixels(props: Properties, name: string, fallback: IconSize): number {
  return ICON_SIZES[props.choice(name, Object.keys(ICON_SIZES) as IconSize[], fallback)];
}
