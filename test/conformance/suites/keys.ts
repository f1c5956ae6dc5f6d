// Each of GTK's own key bindings for text, lists and menus, and Debian's Emacs key theme.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILTIN_BINDINGS } from "../../../harness/bindings/builtin-table.ts";
import { compare, figures } from "../compare.ts";
import { HERE } from "../scenes.ts";

const EMACS = "/usr/share/themes/Emacs/gtk-2.0-key/gtkrc";
const TARGETS = [
  ["entries", "entry", ["GtkEntry"]],
  ["entries", "focus-entry", ["GtkEntry"]],
  ["entries", "spinbutton7", ["GtkSpinButton"]],
  ["entries", "text", ["GtkTextView"]],
  ["list", "focus-list", ["GtkTreeView"]],
  ["menu", "menu", ["GtkMenu", "GtkMenuShell"]],
  ["bars", "menubar2", ["GtkMenuBar", "GtkMenuShell"]],
];

export default async function keys() {
  const emacsKeys = [...readFileSync(EMACS, "utf8").matchAll(/^\s*bind "([^"]+)"/gm)].map(([, key]) => key);
  const rows = [];
  for (const [scene, id, classes] of TARGETS) {
    const own = classes.flatMap((type) => Object.values(BUILTIN_BINDINGS[type]).flatMap((list) => list.split(" ")));
    const pressed = [...new Set([...own, ...emacsKeys])].map((key) => ({ id, key }));
    for (const rc of [[], [EMACS]]) {
      const [row] = await compare({
        theme: "Raleigh",
        rc,
        scenes: [join(HERE, "scenes", `${scene}.ui`)],
        keys: pressed,
        pixels: false,
      });
      rows.push({ ...row, name: id, faults: [row.faults.filter((fault) => fault.startsWith("key")).join("\n")] });
    }
  }
  return figures("built-in and Emacs bindings", rows, { keys: 1 });
}
