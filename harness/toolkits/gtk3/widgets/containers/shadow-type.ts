import type { Properties } from "../../../common/builder/properties.ts";

/** GTK 3 draws every kind of `shadow-type` alike, save `none`. */
export function hasShadow(props: Properties, usually: boolean): boolean {
  return (
    props.choice("shadow-type", ["none", "in", "out", "etched-in", "etched-out"], usually ? "in" : "none") !== "none"
  );
}
