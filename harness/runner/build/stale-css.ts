import { BuiltFiles } from "../../analysis/sources/built-files.ts";
import { ProjectSass } from "../../analysis/sources/sass/files.ts";
import { PastSass } from "../../analysis/sources/sass/past.ts";
import { readRecord } from "../../analysis/sources/sass/record.ts";
import type { SourceSetup } from "../../analysis/sources/sources.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { hashOf } from "../../base/files/hash.ts";
import { realPath } from "../../base/files/paths.ts";
import { STALE_CSS } from "../../model/lint.ts";
import type { Cache } from "../cache/cache.ts";
import type { Settings } from "../settings.ts";

/** Reports Sass that has been edited since `past`, if the committed CSS among a run's `inputs` was not compiled again. */
export async function checkCompiledCss(
  { root, built, baselines, lint }: Settings,
  past: NonNullable<SourceSetup["past"]>,
  inputs: Iterable<string>,
  cache: Cache,
): Promise<Diagnostic[]> {
  const level = lint[STALE_CSS];
  const sass = new ProjectSass(root, built && new BuiltFiles(root, built));
  const before = level === "off" ? undefined : PastSass.open(past, sass);
  if (level === "off" || !before?.isWhole || before.edited.length === 0) return [];
  const sheets = [...inputs].filter((path) => path.endsWith(".css") && new Files().isFile(path)).map(realPath);
  const key = [STALE_CSS, root, sheets.sort(), hashOf(JSON.stringify([...before.code])), sass.paths];
  let found = cache.get<Diagnostic[]>(key)?.value;
  if (!found) {
    const { findStaleCss } = await import("../../analysis/sources/sass/stale.ts");
    found = findStaleCss(sheets, sass, before);
    cache.put(key, found, [...sheets, ...sass.paths]);
  }
  // A project that has neither a build nor a record may be one that passed before themeshot knew GTK 3.
  const severity = level ?? (built || readRecord(baselines, sass) ? "error" : "warning");
  return found.map((each) => ({ ...each, severity }));
}
