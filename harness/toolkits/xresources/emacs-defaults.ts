import { remember } from "../../base/cache/remember.ts";
import { FACE } from "./catalog.ts";
import { Database } from "./database/database.ts";
import type { Entry } from "./database/entry.ts";
import { entriesOf, type Resources } from "./load.ts";
import { isUnspecified } from "./values/kinds.ts";

export const TOOLKITS = ["lucid", "motif", "gtk"] as const;
export type Toolkit = (typeof TOOLKITS)[number];

export const PROGRAM_CLASS = "Emacs";

const SCROLL_BARS = ["Emacs*verticalScrollBar.background", "Emacs*horizontalScrollBar.background"];

/** Emacs starts with these. They lose to an equal line of the user's, but beat a vaguer one such as `*background`. */
const BUILT_IN: Readonly<Record<Toolkit, readonly string[]>> = {
  lucid: ["Emacs.dialog*background", "*XlwMenu*background", ...SCROLL_BARS],
  motif: ["Emacs*menu*background", "Emacs*menubar*background", ...SCROLL_BARS],
  gtk: [],
};

/** Emacs passes the colours of the `menu` face on to its menus, as more resources. */
function fromMenuFace({ database, programName }: Resources): Entry[] {
  return (["foreground", "background"] as const).flatMap((attribute) => {
    const { name, className } = FACE[attribute];
    const set = database.find([
      [programName, PROGRAM_CLASS],
      ["menu", "Face"],
      [name, className],
    ]);
    if (!set || isUnspecified(set)) return [];
    const lines = ["pane.menubar", "menu.popup"].map((menu) => `${programName}.${menu}*${attribute}:`);
    return entriesOf(lines, "<Emacs>").map(({ components }) => ({ ...set, components }));
  });
}

const known = new WeakMap<Resources, Partial<Record<Toolkit, Database>>>();

/** The database of a running Emacs: the theme's resources, with those that Emacs adds. */
export function runningDatabase(resources: Resources, toolkit: Toolkit): Database {
  const databases = remember(known, resources, () => ({}));
  databases[toolkit] ??= new Database([
    ...entriesOf(
      BUILT_IN[toolkit].map((specifier) => `${specifier}: grey75`),
      "<Emacs>",
    ),
    ...resources.database.entries,
    ...fromMenuFace(resources),
  ]);
  return databases[toolkit];
}
