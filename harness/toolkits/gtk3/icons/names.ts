import type { Direction } from "../../../base/geometry/direction.ts";
import type { Values } from "../css/values.ts";

const SYMBOLIC = "-symbolic";

export function isSymbolicName(name: string): boolean {
  return /-symbolic(-ltr|-rtl)?$/.test(name);
}

function asRegular(name: string): string {
  return name.endsWith(SYMBOLIC) ? name.slice(0, -SYMBOLIC.length) : name;
}

function asSymbolic(name: string): string {
  return isSymbolicName(name) ? name : name + SYMBOLIC;
}

/** What GLib tries for an icon's name: with `shorten` also each start of it, and then the same in the other style. */
export function withFallbacks(name: string, shorten: boolean): string[] {
  const words = asRegular(name).split("-");
  const regular = words.map((_, dropped) => words.slice(0, words.length - dropped).join("-"));
  if (!shorten) regular.length = 1;
  const symbolic = regular.map(asSymbolic);
  return name.endsWith(SYMBOLIC) ? [...symbolic, ...regular] : [...regular, ...symbolic];
}

/** The names to look for, best first: those in the style that the theme asks for, and each for its direction first. */
export function searchOrder(
  names: readonly string[],
  style: Values["-gtk-icon-style"],
  direction: Direction,
): string[] {
  const preferred = style === "requested" ? [] : names.map(style === "symbolic" ? asSymbolic : asRegular);
  return [...new Set([...preferred, ...names])].flatMap((name) => [`${name}-${direction}`, name]);
}
