import { startDisplay } from "../conformance/display.ts";
import { gtkrcOf, runProbe } from "../conformance/gtk.ts";
import { CORE_SCENES, prepareScene } from "../conformance/scenes.ts";

/** With no states, as `themeshot test` shows a GtkBuilder file. */
const scenes = await Promise.all(CORE_SCENES.map(async (file) => ({ ...(await prepareScene(file)), script: [] })));

/** The seconds that real GTK takes to photograph the scenes, with one X server and one process a theme. */
export async function timeGtk(themes, out) {
  const started = performance.now();
  let startingX = 0;
  for (const theme of themes) {
    const before = performance.now();
    const { name, stop } = await startDisplay();
    startingX += performance.now() - before;
    await runProbe({ gtkrc: gtkrcOf(theme), scenes, display: name }, out).finally(stop);
  }
  return { seconds: (performance.now() - started) / 1000, startingX: startingX / 1000 };
}
