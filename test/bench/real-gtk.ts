import { startDisplay } from "../conformance/display.ts";
import { temporaryFolder } from "./folder.ts";

/** The seconds that real GTK takes to photograph a project's scenes, with one X server and one process a theme. */
export async function timeGtk({ toolkit, themes }) {
  toolkit.probeBinary(); // Compiling it happens once on a machine, and is not timed.
  const out = temporaryFolder();
  const started = performance.now();
  let startingX = 0;
  for (const theme of themes) {
    const before = performance.now();
    const { name, stop } = await startDisplay(toolkit.screen);
    startingX += performance.now() - before;
    await toolkit.shoot(theme, name, out).finally(stop);
  }
  return { seconds: (performance.now() - started) / 1000, startingX: startingX / 1000 };
}
