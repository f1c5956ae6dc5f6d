import type { Properties } from "../../common/builder/properties.ts";

/**
 * Whether GtkBuilder has set the property `first` by the time that it sets `second`. GTK works some classes out only
 * when one property changes, so they can be out of date.
 */
export function isSetBefore({ names }: Properties, first: string, second: string): boolean {
  return names.includes(first) && names.indexOf(first) < names.indexOf(second);
}

/** The names of the properties, in the order in which GtkBuilder sets each for the last time. */
export function settingOrder({ names, isSetTwice }: Properties): string[] {
  return isSetTwice ? names.reverse() : names;
}

/** Of several properties that set the same thing, the one that counts. */
export function lastSet(props: Properties, ...names: readonly string[]): string | undefined {
  return settingOrder(props).findLast((name) => names.includes(name) && props.raw(name) !== "");
}
