import { InputError, type Position } from "../diagnostics/diagnostic.ts";

function positionOf(error: Error, file: string): Position | undefined {
  const text = `${error.message}\n${error.stack}`;
  const found = /^:(\d+):(\d+)/.exec(text.slice(text.indexOf(`${file}:`) + file.length));
  return { file, line: Number(found?.[1] ?? 1), column: Math.max(1, Number(found?.[2] ?? 1)) };
}

/** Runs a user's TypeScript or JavaScript file and returns its default export. `themeshot` is always this very copy. */
export async function importDefault(file: string): Promise<unknown> {
  const [{ createJiti }, themeshot] = await Promise.all([import("jiti"), import("../index.ts")]);
  const jiti = createJiti(import.meta.url, { moduleCache: false, virtualModules: { themeshot } });
  try {
    return await jiti.import(file, { default: true });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new InputError(error.message.split("\n")[0] ?? error.name, positionOf(error, file));
  }
}
