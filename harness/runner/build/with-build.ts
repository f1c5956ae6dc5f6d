import { createSourceMap } from "../../analysis/sources/sources.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { Settings } from "../settings.ts";

/** The settings with their build done, if they have one. Its folder goes with `remove`, or else when the process ends. */
export async function buildThemes(settings: Settings): Promise<{ readonly settings: Settings; remove(): void }> {
  const { build: command, root, baselines, out } = settings;
  if (command === undefined) return { settings, remove: () => undefined };
  const { runBuild } = await import("./build.ts");
  const { built, remove } = await runBuild({ command, root, without: [baselines, out] });
  return { settings: { ...settings, built }, remove };
}

/** Builds the themes, if the settings have a build, and keeps them for as long as `work` takes. */
export async function withBuild<T>(unbuilt: Settings, work: (settings: Settings) => Promise<T>): Promise<T> {
  const { settings, remove } = await buildThemes(unbuilt);
  try {
    return await work(settings);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FatalError) throw error;
    const sourceMap = await createSourceMap(settings, error.at?.file.endsWith(".css") === true);
    const { message, at } = sourceMap.diagnostic(error.toDiagnostic());
    throw new InputError(message, at, error.output);
  } finally {
    remove();
  }
}
