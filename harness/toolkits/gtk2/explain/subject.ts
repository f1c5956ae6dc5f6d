import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import type { Classes } from "../style/classes.ts";
import type { Subject } from "../style/rule-index.ts";
import type { Widget } from "../widgets/widget.ts";

const LISTED = 30;

/** Any of the three will do: each stands in for the others. */
export interface Paths {
  readonly path?: string | undefined;
  readonly classPath?: string | undefined;
  readonly type?: string | undefined;
}

/** A widget known only by its paths. With just a class, it stands alone in a window. */
export function subjectAt(given: Paths, classes: Classes): Subject {
  const stated = given.classPath ?? given.path;
  const type = given.type ?? stated?.split(".").at(-1);
  if (type === undefined)
    throw new InputError("name a widget: give a scene and --widget, or --path, --class-path or --type");
  if (!classes.has(type)) {
    const cure = `; give the widget's class with --type, or its parent with --declare ${type}=GtkWidget`;
    throw new InputError(`there is no class "${type}"${didYouMean(type, classes.names()) || cure}`);
  }
  const classPath = stated ?? (classes.isA(type, "GtkWindow") ? type : `GtkWindow.${type}`);
  return { path: given.path ?? classPath, classPath, type, classes };
}

/** The first widget with that id, or else with that name, path, class path or class. */
export function findWidget(widgets: readonly Widget[], wanted: string | undefined): Widget {
  for (const field of ["id", "name", "path", "classPath", "type"] as const) {
    const found = wanted === undefined ? undefined : widgets.find((widget) => widget[field] === wanted);
    if (found) return found;
  }
  const names = [...new Set(widgets.map(({ id, path }) => id ?? path))];
  const list = `; it has ${names.slice(0, LISTED).join(", ")}${names.length > LISTED ? "…" : ""}`;
  if (wanted === undefined) throw new InputError(`choose one of the scene's widgets with --widget${list}`);
  throw new InputError(`the scene has no widget "${wanted}"${didYouMean(wanted, names) || list}`);
}
