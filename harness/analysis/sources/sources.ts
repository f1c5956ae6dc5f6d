import { type Mapping, SourceMap } from "../../model/source-map.ts";
import { type Build, BuiltFiles } from "./built-files.ts";
import { linkMapping } from "./links.ts";
import { type Past, SassMapping } from "./sass/mapping.ts";
import { SassSheets } from "./sass/sheets.ts";

/** What is needed to find a theme's sources. It is plain data, so that each thread can make its own map. */
export interface SourceSetup {
  /** The project's folder. */
  readonly root: string;
  readonly built?: Build | undefined;
  /** Without it, a changed value is never led back to a variable or a mixin. */
  readonly past?: Past | undefined;
  /** Leaves compiled CSS as it is, where its Sass is not worth the seconds that it takes to find. */
  readonly skipsSass?: boolean;
}

/** The only list of mappings. Nothing is read until a place is asked for, so a run that passes pays nothing. */
export function createSourceMap(
  { root, built, past, skipsSass }: SourceSetup,
  ...first: readonly Mapping[]
): SourceMap {
  const [links, builtFiles] = [linkMapping(root), built && new BuiltFiles(root, built)];
  const sheets = new SassSheets(root, built?.folder, (path) => (builtFiles ? builtFiles.inProject(path) : path));
  const sass = skipsSass ? [] : [new SassMapping(root, sheets, past), links];
  return new SourceMap([...first, links, ...sass, ...(builtFiles ? [builtFiles] : [])]);
}
