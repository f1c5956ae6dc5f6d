// A suspect is confirmed by drawing the scene once more, with a theme that lacks its line.
import { BoundedCache } from "../../../base/cache/bounded-cache.ts";
import { remember } from "../../../base/cache/remember.ts";
import { formatPosition } from "../../../base/diagnostics/format.ts";
import type { Declared, Origin } from "../../../model/origin.ts";
import type { Table } from "../rc/rc-style.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Theme } from "../style/theme.ts";

/** The same lines are suspected in scene after scene. */
const THEMES_KEPT = 24;

const reduced = new WeakMap<Theme, BoundedCache<string, Theme>>();

function readWithout(theme: Theme, places: readonly string[]): Theme {
  const copy = theme.readAgain();
  const left = <T>(declared: Declared<T> | undefined): Declared<T> | undefined =>
    declared?.origin && places.includes(formatPosition(declared.origin.at)) ? left(declared.replaces) : declared;
  for (const style of copy.sheet.styles.values()) {
    const tables: (Table<unknown> | undefined)[] = [
      style.colors,
      style.thickness,
      style.properties,
      style.engine?.options,
    ];
    for (const table of tables.filter((each) => each !== undefined)) {
      for (const [key, declared] of table) {
        const remaining = left(declared);
        if (remaining) table.set(key, remaining);
        else table.delete(key);
      }
    }
    style.font = left(style.font);
  }
  return copy;
}

/** The shot as it would be without these colours, thicknesses, style properties, fonts or engine options. */
export function drawnWithout(shot: Gtk2Shot, lines: readonly Origin[]): Gtk2Shot {
  const places = lines.map(({ at }) => formatPosition(at));
  const themes = remember(reduced, shot.cascade, () => new BoundedCache(THEMES_KEPT));
  return shot.withTheme(themes.obtain(places.join("\n"), () => readWithout(shot.cascade, places)));
}
