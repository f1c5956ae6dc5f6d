import { join } from "node:path";
import { GALLERY } from "../../base/files/package.ts";
import { allObjects } from "../../model/object-spec.ts";
import type { LoadedScene } from "../../model/scene.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import type { Gtk2Shot } from "../gtk2/render/types.ts";
import { RESOURCE_FINDER } from "./find.ts";
import { XRESOURCES } from "./source.ts";
import { EMACS_CLASSES } from "./widgets/class-names.ts";

function holdsEmacsWidget({ objects, options: { classes = {} } }: LoadedScene): boolean {
  try {
    const types = [...allObjects(objects({ stockIds: [], iconSizes: [] }))].map(({ type }) => type);
    return [...types, ...Object.values(classes)].some((type) => Object.hasOwn(EMACS_CLASSES, type));
  } catch {
    return false; // The scene needs a real theme's facts, or has a fault that drawing it will report.
  }
}

/** Emacs's frame and menus. They stand in GTK 2's widget trees, so its renderer does the drawing. */
export const xresources: Toolkit<Gtk2Shot> = {
  name: "xresources",
  part: XRESOURCES,
  themes: RESOURCE_FINDER,
  gallery: [{ path: join(GALLERY, "xresources") }],
  variantSettings: ["dpi", "locale", "qtrc"],
  rules: {
    directive: "An #error, a #warning or an unknown directive in a resource file",
    "unknown-resource": "A misspelt resource of Emacs's",
    "invalid-resource": "A resource whose value Emacs cannot use",
  },
  claims: (scene) => scene.options.needs?.includes(XRESOURCES) || holdsEmacsWidget(scene),
  createRenderer: async (setup) => (await import("./renderer.ts")).EmacsRenderer.create(setup),
  createLinter: async () => (await import("./linter.ts")).LINTER,
};
