import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Node } from "postcss";
import type { Importer } from "sass";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../../base/files/files.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { decodeText } from "../../../base/files/text.ts";
import { type Declaration, declarationsIn } from "./declarations.ts";
import { library } from "./libraries.ts";

/** What a Sass file compiles to. It only serves to find lines: nothing is drawn from it. */
export interface Compiled {
  readonly declarations: readonly Declaration[];
  /** The text of each file that went into it. */
  readonly texts: ReadonlyMap<string, string>;
  /** Where a declaration or a rule of the output was written. */
  sourceOf(node: Node): Position | undefined;
}

/** sassc extends compound selectors, which Dart Sass refuses. Without them a rule only lacks some of its selectors. */
const COMPOUND_EXTEND = /@extend\s+(?:\*|[%.#:]?[\w-]+)[.:#[][^;{}\n]*(?=[;}])/g;

function filesFor(path: string): string[] {
  const named = /\.s?css$/.test(path) ? [path] : [`${path}.scss`, `${path}.css`, join(path, "index.scss")];
  return named.flatMap((file) => [file, join(dirname(file), `_${basename(file)}`)]);
}

/** Sass reads through `files` alone, and what it has read goes into `texts`. */
function importerFor(entry: string, files: Files, texts: Map<string, string>): Importer<"sync"> {
  return {
    canonicalize(address) {
      const url = new URL(address, pathToFileURL(entry));
      const file = url.protocol === "file:" && filesFor(fileURLToPath(url)).find((each) => files.isFile(each));
      return file ? pathToFileURL(file) : null;
    },
    load(url) {
      const path = fileURLToPath(url);
      const text = decodeText(files.read(path, undefined, LIMITS.textBytes) ?? Buffer.alloc(0));
      texts.set(path, text);
      const contents = text.replace(COMPOUND_EXTEND, (found) => found.replace(/./g, " "));
      return { contents, syntax: "scss", sourceMapUrl: url };
    },
  };
}

/** Undefined if Dart Sass cannot compile it. */
export function compile(entry: string, files: Files): Compiled | undefined {
  const { compileString, Exception, Logger } = library("sass");
  const texts = new Map<string, string>();
  try {
    const { css, sourceMap } = compileString(`@use ${JSON.stringify(pathToFileURL(entry).href)} as entry;`, {
      importers: [importerFor(entry, files, texts)],
      logger: Logger.silent,
      sourceMap: true,
      charset: false,
    });
    if (!sourceMap) return undefined;
    const map = new (library("source-map-js").SourceMapConsumer)(sourceMap);
    const sourceOf = (node: Node): Position | undefined => {
      const start = node.source?.start;
      const found = start && map.originalPositionFor({ line: start.line, column: start.column - 1 });
      if (!found?.source?.startsWith("file:")) return undefined;
      return { file: fileURLToPath(found.source), line: found.line, column: found.column + 1 };
    };
    return { declarations: declarationsIn(css), texts, sourceOf };
  } catch (error) {
    if (error instanceof Exception) return undefined;
    throw error;
  }
}
