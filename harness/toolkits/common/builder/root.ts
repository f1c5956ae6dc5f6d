import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { allObjects, type ObjectSpec } from "../../../model/object-spec.ts";

function firstById(specs: readonly ObjectSpec[]): ObjectSpec | undefined {
  return specs.toSorted((a, b) => Number((a.id ?? "") > (b.id ?? "")) - Number((a.id ?? "") < (b.id ?? "")))[0];
}

/** The object to show: the one named, or else the window whose id sorts first, or else the menu whose id does. */
export function chooseRoot(
  specs: readonly ObjectSpec[],
  id: string | undefined,
  isA: (type: string, ancestor: string) => boolean,
): ObjectSpec {
  // In a GtkBuilder file a submenu can be shown by itself. A TypeScript scene, whose objects have no position, has one root.
  const all = [...allObjects(specs)].filter((spec) => specs.includes(spec) || (spec.id !== undefined && spec.at));
  const windows = all.filter(({ type }) => isA(type, "GtkWindow"));
  const menus = all.filter(({ type }) => isA(type, "GtkMenu"));
  if (id === undefined) {
    const root =
      firstById(windows) ?? firstById(menus) ?? specs.find(({ children }) => children.length > 0) ?? specs[0];
    if (root) return root;
    throw new InputError("the scene has no window or menu to show");
  }
  const named = all.find((spec) => spec.id === id);
  if (named) return named;
  const ids = [...windows, ...menus].flatMap((spec) => spec.id ?? []);
  throw new InputError(
    `no window or menu has the id "${id}"${didYouMean(id, ids) || `; there are: ${ids.join(", ")}`}`,
  );
}
