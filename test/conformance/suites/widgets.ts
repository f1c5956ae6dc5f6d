// Every scene in scenes/ and in the gallery, in both directions, on real themes and on ours with unusual style properties.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compare, figures } from "../compare.ts";
import { CORE_SCENES, HERE, scenesIn } from "../scenes.ts";

export default async function widgets({ quick }) {
  const unusual = readdirSync(join(HERE, "themes")).filter((name) => name.endsWith(".gtkrc"));
  const themes = quick
    ? ["Adwaita"]
    : ["Raleigh", "Adwaita", "Breeze", "DarkCold", ...unusual.map((name) => join(HERE, "themes", name))];
  const sets = {
    "widget scenes": scenesIn(join(HERE, "scenes")).filter((file) => !CORE_SCENES.includes(file)),
    gallery: scenesIn(join(HERE, "../../scenes")),
    // These get a process of their own, in which GTK has not yet made its own file chooser's classes.
    "gallery's parts": scenesIn(join(HERE, "../../scenes/parts")),
  };
  const results = [];
  for (const [label, scenes] of Object.entries(sets)) {
    const rows = [];
    for (const theme of themes) {
      for (const rtl of [false, true]) {
        const shots = await compare({ theme, scenes, rtl });
        rows.push(
          ...shots.map((row) => ({ ...row, name: `${theme.split("/").at(-1)} ${row.name}${rtl ? " rtl" : ""}` })),
        );
      }
    }
    results.push(...figures(label, rows, { style: 1, layout: 1, pixels: 0.99 }));
  }
  return results;
}
