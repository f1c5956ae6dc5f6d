import type { Properties } from "../../common/builder/properties.ts";

/**
 * Whether GtkBuilder has set the property `first` by the time that it sets `second`. GTK works some classes out only
 * when one property changes, so they can be out of date.
 */
export function isSetBefore({ names }: Properties, first: string, second: string): boolean {
  return names.includes(first) && names.indexOf(first) < names.indexOf(second);
}
