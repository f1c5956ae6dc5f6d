// GTK 3's entries, lists and notebooks: in states that only typed scenes can give, and in seeded windows.
import { join } from "node:path";
import { figures } from "../compare.ts";
import { compare } from "../gtk3/compare.ts";
import { randomViews } from "../gtk3/trees/views.ts";
import { HERE } from "../scenes.ts";

const STATES = join(HERE, "gtk3/views/states.ts");
const THEMES = [join(HERE, "gtk3/views/fixtures/gtk.css"), "Adwaita", "Breeze", "Materia"];
const TARGETS = { style: 0.999, layout: 0.999, pixels: 0.995 };
const SEEDED_TARGETS = { style: 0.999, layout: 0.995, pixels: 0.995 };

export default async function gtk3Views({ quick }) {
  const states = [];
  for (const theme of quick ? THEMES.slice(0, 1) : THEMES) {
    for (const variant of quick ? [{}] : [{}, { rtl: true, backdrop: true }, { scale: 2 }]) {
      states.push(...(await compare({ theme, scenes: [STATES], ...variant })));
    }
  }
  const scenes = Array.from({ length: quick ? 10 : 200 }, (_, seed) => ({
    name: `views-${seed}`,
    objects: randomViews(seed),
  }));
  return [
    ...figures(`states, ${states.length} shots`, states, TARGETS),
    ...figures(`${scenes.length} seeded windows`, await compare({ theme: "Adwaita", scenes }), SEEDED_TARGETS),
  ];
}
