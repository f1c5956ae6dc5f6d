import { dirname, join, resolve } from "node:path";
import { Files } from "./files.ts";
import { realPath } from "./paths.ts";

export interface ModuleInputs {
  /** The module, all that it imports, and the missing files that would be imported instead if they appeared. */
  readonly paths: readonly string[];
  /** Whether those files alone decide what it exports. In doubt, they do not. */
  readonly selfContained: boolean;
  /** Those of `themeshot` and `themeshot/gtk3` that those files import. */
  readonly entryPoints: ReadonlySet<string>;
}

export const MODULE_FILE: RegExp = /\.[cm]?[jt]sx?$/;

const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".json"];

/** Comments and strings can match too, which costs time but never misses an import. */
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?(?=(["'])(.*?)\1)/g;

/** Ways to depend on more than the imports that `SPECIFIER` sees. */
const REACHES_OUT = [
  /\b(?:process|globalThis|global|Date|performance|crypto|Intl|fetch|eval|Function|toLocale\w+|random)\s*[.([;,)]/,
  /=\s*(?:process|globalThis|global)\b|\bnew Date\b|\bimport\.meta\b/,
  /\b(?:import|require)\s*\((?!\s*(?:"[^"\n]*"|'[^'\n]*')\s*\))/,
  /\b(?:from|import)\s*\/[*/]/,
];

function candidates(base: string): string[] {
  const typed = base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2");
  const stems = [base, join(base, "index")];
  return [base, typed, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
}

/** Finds a module's imports by reading it, without running it. */
export function moduleInputs(entry: string): ModuleInputs {
  const files = new Files();
  const pending = new Set([entry]);
  const entryPoints = new Set<string>();
  let selfContained = true;
  for (const file of pending) {
    const source = MODULE_FILE.test(file) ? (files.read(file)?.toString() ?? "") : "";
    if (REACHES_OUT.some((pattern) => pattern.test(source))) selfContained = false;
    for (const [, , specifier = ""] of source.matchAll(SPECIFIER)) {
      if (specifier === "themeshot" || specifier === "themeshot/gtk3") {
        entryPoints.add(specifier);
        continue;
      }
      const folders = /^[./]/.test(specifier) ? [dirname(file), dirname(realPath(file))] : [];
      const found = folders
        .flatMap((folder) => candidates(resolve(folder, specifier)))
        .filter((path) => files.isFile(path));
      if (found.length === 0) selfContained = false;
      for (const path of found) pending.add(path);
    }
  }
  return { paths: [...new Set([entry, ...files.touched])], selfContained, entryPoints };
}
