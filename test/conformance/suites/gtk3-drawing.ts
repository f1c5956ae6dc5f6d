// GTK 3's painter on each of its features, and the controls and menus with their rarer properties.
import { join } from "node:path";
import { CACHE } from "../cache.ts";
import { figures } from "../compare.ts";
import { compare } from "../gtk3/compare.ts";
import { CONTROL_SET, painterSet } from "../gtk3/drawing/sets.ts";

const TARGETS = { style: 1, layout: 1, pixels: 0.999 };
const THEMES = ["Adwaita", "Breeze", "Materia"];

export default async function gtk3Drawing({ quick }) {
  const painter = painterSet(join(CACHE, "gtk3-drawing"));
  const features = [];
  for (const scale of quick ? [1] : [1, 2]) features.push(...(await compare({ ...painter, scale })));
  const controls = [];
  for (const theme of quick ? THEMES.slice(0, 1) : [CONTROL_SET.theme, ...THEMES]) {
    for (const variant of quick ? [{}] : [{}, { rtl: true, backdrop: true }]) {
      const rows = await compare({ ...CONTROL_SET, theme, ...variant });
      controls.push(...rows.map((row) => ({ ...row, name: `${theme} ${row.name}` })));
    }
  }
  return [
    ...figures(`painter, ${features.length} sheets of cases`, features, TARGETS),
    ...figures(`controls and menus, ${controls.length} shots`, controls, TARGETS),
  ];
}
