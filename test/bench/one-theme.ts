import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { gtkrcOf } from "../conformance/gtk.ts";
import { median, ratio, repeated } from "./figures.ts";
import { GTK2 } from "./gtk2.ts";
import { Project } from "./project.ts";
import { timeGtk } from "./real-gtk.ts";

/** Drawn mostly by the pixmap, murrine and clearlooks engines. */
const THEMES = ["Adwaita", "Greybird", "Clearlooks"];
const BACKGROUND = /(?<=(?:\\n|[\s"])bg_color ?: ?)#\w+/;
const PAUSE_MS = 500;

async function lineWith(lines, pattern) {
  for (let line = await lines.next(); !line.done; line = await lines.next()) if (pattern.test(line.value)) return;
  throw new Error(`watch ended before it printed ${pattern}`);
}

/** From saving another background colour until `watch` has updated the page and printed its totals. */
async function timeSaves(project, gtkrc) {
  const original = readFileSync(gtkrc, "utf8");
  if (!BACKGROUND.test(original)) throw new Error(`${gtkrc} has no bg_color to edit`);
  const watch = project.start(["watch"]);
  const lines = createInterface(watch.stdout)[Symbol.asyncIterator]();
  try {
    await lineWith(lines, /^Watching/);
    return await repeated(async (repeat) => {
      await sleep(PAUSE_MS);
      const saved = performance.now();
      writeFileSync(gtkrc, original.replace(BACKGROUND, `#d${repeat}c0b0`));
      await lineWith(lines, /^\d+ shots: .*changed/);
      return { seconds: (performance.now() - saved) / 1000 };
    });
  } finally {
    watch.kill();
  }
}

export async function oneTheme({ quick }) {
  const figures = [];
  for (const theme of quick ? THEMES.slice(0, 1) : THEMES) {
    const project = new Project(GTK2);
    const gtkrc = join(project.root, theme, GTK2.mainFile);
    cpSync(dirname(gtkrcOf(theme)), dirname(gtkrc), { recursive: true });
    project.themes.push(gtkrc);
    const gtk = median(await repeated(() => timeGtk(project)));
    await project.run(["update"]);
    figures.push(
      ratio(`${theme}: test, unchanged`, median(await repeated(() => project.run(["test"]))), gtk, 1),
      ratio(`${theme}: test --no-cache`, (await project.run(["test", "--no-cache"])).seconds, gtk),
    );
    const saves = await timeSaves(project, gtkrc);
    figures.push(
      ratio(`${theme}: watch, save to result`, median(saves), gtk, 1.5),
      ratio(`${theme}: watch, the first save alone`, saves[0], gtk),
    );
  }
  return figures;
}
