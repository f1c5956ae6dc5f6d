import { createRequire } from "node:module";
import { join } from "node:path";
import type { Jiti } from "jiti";
import { InputError, type Position } from "../base/diagnostics/diagnostic.ts";
import { cacheFolder } from "../base/files/cache-folder.ts";
import { moduleInputs } from "../base/files/module-inputs.ts";

/** The first place that the error names in any of the user's files. */
function positionOf(error: Error, file: string, inputs: readonly string[]): Position {
  const text = `${error.message}\n${error.stack}`;
  const [first] = inputs
    .map((input) => ({ input, index: text.indexOf(`${input}:`) }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index);
  const found = first && /^:(\d+):(\d+)/.exec(text.slice(first.index + first.input.length));
  return { file: first?.input ?? file, line: Number(found?.[1] ?? 1), column: Math.max(1, Number(found?.[2] ?? 1)) };
}

/** Only a synchronous load runs plain JavaScript modules afresh, so the other kind is kept for top-level `await`. */
async function evaluate(jiti: Jiti, file: string): Promise<{ readonly default?: unknown } | undefined> {
  try {
    return jiti(file);
  } catch (error) {
    if (!/\bawait\b/.test(String(error))) throw error;
    return jiti.import(file);
  }
}

/**
 * Runs a user's TypeScript or JavaScript file, and all that it imports, afresh, and returns its default export.
 * `themeshot` is always this very copy, whether or not it is installed beside the file.
 */
export async function importDefault(file: string): Promise<unknown> {
  const { paths, selfContained, entryPoints } = moduleInputs(file);
  const [{ createJiti }, themeshot, gtk3] = await Promise.all([
    import("jiti"),
    import("./index.ts"),
    entryPoints.has("themeshot/gtk3") || !selfContained ? import("./gtk3.ts") : undefined,
  ]);
  const { cache } = createRequire(import.meta.url);
  for (const path of paths) delete cache[path];
  const jiti = createJiti(import.meta.url, {
    fsCache: join(cacheFolder(), "modules"),
    moduleCache: false,
    interopDefault: true,
    virtualModules: { themeshot, "themeshot/gtk3": gtk3 },
  });
  try {
    const exports = await evaluate(jiti, file);
    return exports && (Object.hasOwn(exports, "default") || !("__esModule" in exports)) ? exports.default : undefined;
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    throw new InputError(error.message.split("\n")[0]?.trim() || error.name, positionOf(error, file, paths));
  }
}
