// Shots' names become file names, and Windows and GitHub's artifacts refuse some that Linux takes.

import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import type { BaselineStore } from "../baselines/store.ts";
import { partsOf } from "./names.ts";

const REFUSED_CHARACTERS = /["*:<>?|]/g;
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function portable(name: string, part: "theme" | "scene"): string {
  const plain = name.replace(REFUSED_CHARACTERS, "_").replace(DEVICE, "$&_");
  // A theme's name is a folder's, with no ending after it.
  return part === "theme" ? plain.replace(/[. ]$/, "_") : plain;
}

/** Gives themes or scenes names that every system takes. One that has baselines under its own name keeps it. */
export function withPortableNames<T extends { readonly name: string }>(
  items: readonly T[],
  part: "theme" | "scene",
  store: BaselineStore,
  notices: Diagnostic[],
): T[] {
  return items.map((item) => {
    const name = portable(item.name, part);
    if (name === item.name) return item;
    if (!store.names().some((shot) => partsOf(shot)[part] === item.name)) return { ...item, name };
    const message = `Windows and GitHub's artifacts refuse the files of the ${part} "${item.name}"; rename its baselines to "${name}"`;
    notices.push({ rule: "unportable-name", severity: "notice", message });
    return item;
  });
}
