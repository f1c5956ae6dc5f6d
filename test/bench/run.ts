// Times themeshot and real GTK on the same shots: all parts, or those named. See docs/performance.md.
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { bundledBrowser } from "../../harness/graphics/raster/bundled-browser.ts";
import { allThemes } from "./all-themes.ts";
import { formatFigure, misses } from "./figures.ts";
import { GTK2 } from "./gtk2.ts";
import { GTK3 } from "./gtk3.ts";
import { oneTheme } from "./one-theme.ts";
import { againstRelease } from "./release.ts";
import { moreRules, moreShots } from "./scaling.ts";

const PARTS = {
  "all-themes": (options) => allThemes(GTK2, options),
  "one-theme": oneTheme,
  scaling: async (options) => [...(await moreShots(options)), ...(await moreRules(GTK2, options))],
  "gtk3-themes": (options) => allThemes(GTK3, options),
  "gtk3-scaling": (options) => moreRules(GTK3, options),
  release: againstRelease,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { quick: { type: "boolean" } } });
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`there is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

// Unpacking the browser happens once on a machine, and is not timed.
await bundledBrowser();
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  console.log(`${name} (load ${loadavg()[0].toFixed(1)} at the start)`);
  const figures = await PARTS[name]({ quick: values.quick ?? false });
  for (const figure of figures) console.log(formatFigure(figure));
  if (figures.some(misses)) process.exitCode = 1;
}
