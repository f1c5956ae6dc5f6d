import { type Mapping, SourceMap } from "../../model/source-map.ts";
import { type Build, BuiltFiles } from "./built-files.ts";
import { linkMapping } from "./links.ts";

/** What is needed to find a theme's sources. It is plain data, so that each thread can make its own map. */
export interface SourceSetup {
  /** The project's folder. */
  readonly root: string;
  readonly built?: Build | undefined;
}

/** The only list of mappings. Nothing is read until a place is asked for, so a run that passes pays nothing. */
export function createSourceMap({ root, built }: SourceSetup, ...first: readonly Mapping[]): SourceMap {
  return new SourceMap([...first, linkMapping(root), ...(built ? [new BuiltFiles(root, built)] : [])]);
}
