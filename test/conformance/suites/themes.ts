// Every installed theme on the core scenes, in both directions.
import { compare, figures, mean, percent } from "../compare.ts";
import { installedThemes } from "../gtk.ts";
import { CORE_SCENES } from "../scenes.ts";

const SAMPLE = ["Raleigh", "Adwaita", "Breeze", "Greybird", "Clearlooks", "HighContrast"];
const LEAST_FOR_A_THEME = 0.97;

/** A shot counts for each engine that one of its widgets has. */
function byEngine(rows) {
  const engines = [...new Set(rows.flatMap((row) => [...(row.engines ?? [])]))].sort();
  return engines.flatMap((engine) => {
    const own = rows.filter((row) => row.engines?.has(engine));
    return figures(`${engine}, ${own.length} shots`, own, { pixels: 0.99 });
  });
}

export default async function themes({ quick }) {
  const results = [];
  const all = [];
  for (const rtl of [false, true]) {
    const label = rtl ? "right to left" : "left to right";
    const rows = [];
    const byTheme = [];
    for (const theme of quick ? SAMPLE : installedThemes()) {
      const shots = await compare({ theme, scenes: CORE_SCENES, rtl });
      rows.push(...shots.map((row) => ({ ...row, name: `${theme} ${row.name}` })));
      byTheme.push({ theme, pixels: mean(shots, "pixels") });
    }
    all.push(...rows);
    byTheme.sort((a, b) => a.pixels - b.pixels);
    results.push(...figures(label, rows, { style: 1, layout: 1, pixels: 0.99 }), {
      name: `${label}: pixels of the worst theme, ${byTheme[0].theme}`,
      value: byTheme[0].pixels,
      target: LEAST_FOR_A_THEME,
      faults: byTheme.map(({ theme, pixels }) => `${theme} ${percent(pixels)}`),
    });
  }
  return [...results, ...byEngine(all)];
}
