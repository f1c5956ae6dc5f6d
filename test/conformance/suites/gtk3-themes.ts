// Every installed GTK 3 theme: plain, and mirrored in the backdrop. Five also at scale 2.
// Most themes are recolourings of their neighbours, so each takes its turn at a share of the core scenes.
import { figures, mean, percent } from "../compare.ts";
import { compare } from "../gtk3/compare.ts";
import { installedThemes } from "../gtk3/gtk.ts";
import { CORE_SCENES } from "../gtk3/scenes.ts";

const SAMPLE = ["Adwaita", "Arc", "Breeze", "Greybird", "Materia"];
const TARGETS = { style: 0.999, layout: 0.999, errors: 1, pixels: 0.995 };
const LEAST_FOR_A_THEME = 0.99;
const VARIANTS = {
  plain: {},
  "right to left, backdrop": { rtl: true, backdrop: true },
  "scale 2": { scale: 2 },
};

async function measure(label, themes, firstTurn, quick) {
  const turns = quick ? 8 : 4;
  const rows = [];
  const byTheme = [];
  for (const [index, theme] of themes.entries()) {
    const scenes = CORE_SCENES.filter((_, at) => at % turns === (firstTurn + index) % turns);
    const shots = await compare({ theme, scenes, ...VARIANTS[label] });
    rows.push(...shots.map((row) => ({ ...row, name: `${theme} ${row.name}` })));
    byTheme.push({ theme, pixels: mean(shots, "pixels") });
  }
  byTheme.sort((a, b) => a.pixels - b.pixels);
  const worst = {
    name: `${label}: pixels of the worst theme, ${byTheme[0].theme}`,
    value: byTheme[0].pixels,
    target: LEAST_FOR_A_THEME,
    faults: byTheme.map(({ theme, pixels }) => `${theme} ${percent(pixels)}`),
  };
  return [...figures(`${label}, ${rows.length} shots`, rows, TARGETS), worst];
}

export default async function gtk3Themes({ quick }) {
  const results = [];
  for (const [turn, label] of Object.keys(VARIANTS).entries()) {
    const themes = label === "scale 2" ? SAMPLE : installedThemes();
    results.push(...(await measure(label, quick ? [SAMPLE[turn]] : themes, turn, quick)));
  }
  return results;
}
