import { type Mapping, SourceMap } from "../../model/source-map.ts";
import { type Build, BuiltFiles } from "./built-files.ts";
import { linkMapping } from "./links.ts";
import type { Past } from "./sass/past.ts";

/** What is needed to find a theme's sources. It is plain data, so that each thread can make its own map. */
export interface SourceSetup {
  /** The project's folder. */
  readonly root: string;
  readonly built?: Build | undefined;
  /** Without it, a changed value is never led back to a variable or a mixin. */
  readonly past?: Past | undefined;
}

/** For themes without style sheets, and where their Sass is not worth the seconds that it takes to find. */
export function sourceMapWithoutSass({ root, built }: SourceSetup, ...first: readonly Mapping[]): SourceMap {
  return new SourceMap([...first, linkMapping(root), ...(built ? [new BuiltFiles(root, built)] : [])]);
}

/** Nothing is read until a place is asked for, so a run that passes pays nothing. */
export async function createSourceMap(
  setup: SourceSetup,
  readsCss: boolean,
  ...first: readonly Mapping[]
): Promise<SourceMap> {
  if (!readsCss) return sourceMapWithoutSass(setup, ...first);
  const { SassMapping } = await import("./sass/mapping.ts");
  const { root, built, past } = setup;
  const builtFiles = built && new BuiltFiles(root, built);
  const sass = new SassMapping(root, builtFiles, past);
  return new SourceMap([...first, linkMapping(root), sass, ...(builtFiles ? [builtFiles] : [])]);
}
