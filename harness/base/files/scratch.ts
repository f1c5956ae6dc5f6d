import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "./on-exit.ts";
import { realPath } from "./paths.ts";

/** A new temporary folder, which goes when `remove` is called or else when the process ends. */
export function scratchFolder(purpose: string): { readonly path: string; remove(): void } {
  const path = realPath(mkdtempSync(join(tmpdir(), `themeshot-${purpose}-`)));
  return { path, remove: onExit(() => rmSync(path, { recursive: true, force: true })) };
}
