import { isDeepStrictEqual } from "node:util";
import picomatch from "picomatch";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { withSlashes } from "../../base/files/glob.ts";
import type { Direction } from "../../base/geometry/direction.ts";

export function shotName(theme: string, scene: string, variant: string | undefined, direction: Direction): string {
  const endings = new Set([variant, direction === "rtl" ? "rtl" : undefined].filter(Boolean));
  return [`${theme}/${scene}`, ...endings].join("@");
}

/** The theme and the scene in a shot's name. */
export function partsOf(name: string): { readonly theme: string; readonly scene: string } {
  const [theme = "", rest = ""] = name.split("/");
  return { theme, scene: rest.replace(/(?:@[\w-]+){1,2}$/, "") };
}

/** Tests whether a shot's name contains the pattern or, if that is a glob, matches it with or without its theme. */
export function nameFilter(given: string): (name: string) => boolean {
  const pattern = withSlashes(given);
  const matches = picomatch(pattern, { windows: false, noextglob: true });
  return (name) => name.includes(pattern) || matches(name) || matches(name.slice(name.indexOf("/") + 1));
}

/** Drops repeats, and refuses two things whose files would overwrite each other, also where letter case is ignored. */
export function uniquelyNamed<T extends { readonly name: string }>(
  items: readonly T[],
  fileOf: (item: T) => string,
  advice: string,
): T[] {
  const byName = new Map<string, T>();
  for (const item of items) {
    const other = byName.get(item.name.toLowerCase()) ?? item;
    if (!isDeepStrictEqual(other, item)) {
      const [first, second] = [other, item].map((each) => displayPath(fileOf(each)));
      throw new InputError(`${first} and ${second} would share the name "${item.name}" among the ${advice}`);
    }
    byName.set(item.name.toLowerCase(), item);
  }
  return [...byName.values()];
}
