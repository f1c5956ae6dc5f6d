import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const made = [];
process.once("exit", () => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder that lasts as long as this process. */
export function temporaryFolder() {
  made.push(mkdtempSync(join(tmpdir(), "themeshot-bench-")));
  return made.at(-1);
}
