import { remember } from "../../base/cache/remember.ts";
import type { Declaration, Declarations } from "../../model/declarations.ts";
import { slotOf } from "../../model/entry.ts";
import type { LoadedTheme } from "../../model/shot.ts";
import type { Resources } from "./load.ts";

/** Resources and macros stand in no style, so snapshots name them as they name a gtkrc's settings. */
function declarationsWith(gtk: Declarations, { declarations: origins }: Resources): Declarations {
  const slots = new Map<string, Declaration[]>();
  for (const declaration of origins.map((origin) => gtk.name(origin))) {
    remember(slots, slotOf(declaration), () => []).push(declaration);
  }
  return {
    name: (origin) => gtk.name(origin),
    inSlotOf: (entry) => [...gtk.inSlotOf(entry), ...(slots.get(slotOf(entry)) ?? [])],
    isList: (entry) => gtk.isList(entry),
    renamed: (lost, old) => gtk.renamed(lost, old),
    editedPlace: (before, after) => gtk.editedPlace(before, after),
    surroundingsOf: (entry) => gtk.surroundingsOf(entry),
    isInherited: (section) => gtk.isInherited(section),
    usedBy: (read) => gtk.usedBy(read),
    inventory() {
      const { declarations, ...rest } = gtk.inventory();
      return { declarations: [...declarations, ...origins.map((origin) => ({ origin }))], ...rest };
    },
  };
}

/** A GTK 2 theme and a resource file as one theme. */
export function withResources(gtk: LoadedTheme, resources: Resources): LoadedTheme {
  return {
    diagnostics: [...gtk.diagnostics, ...resources.diagnostics],
    sources: [...gtk.sources, ...resources.sources],
    declarations: declarationsWith(gtk.declarations, resources),
  };
}
