// Installed themes that use an engine, on the core scenes in both directions and on the gallery.
import { join } from "node:path";
import { compare, figures } from "./compare.ts";
import { CORE_SCENES, HERE, scenesIn } from "./scenes.ts";

export async function themeFigures(themes, { quick }) {
  const results = [];
  for (const theme of themes) {
    const core = await compare({ theme, scenes: CORE_SCENES });
    results.push(...figures(theme, core, { pixels: 0.995 }));
    if (quick) continue;
    const mirrored = await compare({ theme, scenes: CORE_SCENES, rtl: true });
    const gallery = await compare({ theme, scenes: scenesIn(join(HERE, "../../scenes")) });
    results.push(...figures(`${theme}, right to left`, mirrored, { pixels: 0.995 }));
    results.push(...figures(`${theme}, gallery`, gallery, { pixels: 0.99 }));
  }
  return results;
}
