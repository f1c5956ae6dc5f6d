// libX11 departs from its own rules in one case. Given `a.b.c` and `a*d`, it takes the `.` before `a` in the second line
// for a `*` wherever `a` is not the last level but one, and no longer finds a line `*a*d` there. This needs some other
// line with a `*` in that place, and none such as `*a.b.c`. Programs see the result, so we give it too.

import type { Component, Entry } from "./entry.ts";

/** Calls `visit` for each component but the last, with a number that stands for the components before it. */
function walk(entries: readonly Entry[], visit: (entry: Entry, index: number, parent: number) => void): void {
  const ids = new Map<string, number>();
  for (const entry of entries) {
    let parent = 0;
    for (const [index, { word, loose }] of entry.components.slice(0, -1).entries()) {
      visit(entry, index, parent);
      const key = `${parent}${loose ? "*" : "."}${word}`;
      parent = ids.get(key) ?? ids.size + 1;
      ids.set(key, parent);
    }
  }
}

/** The entries that this concerns, each with its last component but one. */
export function findMisfiled(entries: readonly Entry[]): Map<Entry, Component> {
  const seen = new Set<string>();
  const candidates: [Entry, Component, number][] = [];
  walk(entries, (entry, index, parent) => {
    const [component, next, beyond] = entry.components.slice(index, index + 3);
    if (!component) return;
    if (component.loose) seen.add(`${parent} has *`);
    seen.add(`${parent}${component.loose ? "*" : "."}${component.word} ${beyond ? "goes on" : "ends"}`);
    if (!beyond && next?.loose) candidates.push([entry, component, parent]);
  });
  const isMisfiled = ([, { word }, parent]: [Entry, Component, number]): boolean =>
    [`${parent} has *`, `${parent}.${word} goes on`, `${parent}.${word} ends`].every((fact) => seen.has(fact)) &&
    !seen.has(`${parent}*${word} goes on`);
  return new Map(candidates.filter(isMisfiled).map(([entry, component]) => [entry, component]));
}
