// Each of GTK's own key bindings for text, lists and menus, and Debian's Emacs key theme.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { BUILTIN_BINDINGS } from "../../../harness/toolkits/gtk2/bindings/builtin-table.ts";
import { describeShot } from "../../../harness/toolkits/gtk2/render/describe.ts";
import { figures, shootBoth } from "../compare.ts";
import { HERE } from "../scenes.ts";

const EMACS = "/usr/share/themes/Emacs/gtk-2.0-key/gtkrc";
/** The X server's keyboard has no such keys, so GTK finds no binding for them. */
const NOT_ON_KEYBOARD = /KP_Space|ISO_Enter|KP_Tab/;
/** A widget emits these itself as it reacts to a binding, as its cursor's place demands. */
const REACTIONS = new Set(["grab-focus", "row-activated", "cancel"]);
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
    const pressed = [...new Set([...own, ...emacsKeys])]
      .filter((key) => !NOT_ON_KEYBOARD.test(key))
      .map((key) => ({ id, key }));
    for (const rc of [[], [EMACS]]) {
      const [{ real, shot }] = await shootBoth({
        theme: "Raleigh",
        rc,
        scenes: [join(HERE, "scenes", `${scene}.ui`)],
        keys: pressed,
      });
      const ours = describeShot(shot).keys;
      for (const [name, emitted] of Object.entries(real.json.keys)) {
        const expected = emitted.filter(([signal], index) => index === 0 || !REACTIONS.has(signal));
        const faults = [`GTK ${JSON.stringify(expected)}, ours ${JSON.stringify(ours[name])}`];
        rows.push({ name, keys: Number(isDeepStrictEqual(expected, ours[name])), faults });
      }
    }
  }
  return figures(`${rows.length} presses of built-in and Emacs bindings`, rows, { keys: 1 });
}
