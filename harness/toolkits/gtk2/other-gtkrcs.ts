// The gtkrc files that lie beside a theme's main one. Every run looks for them, so their text is only searched, not parsed.
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../base/files/files.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { realPath } from "../../base/files/paths.ts";
import { guardedFiles } from "../../model/access.ts";

export interface OtherGtkrc {
  readonly file: string;
  /**
   * A `variant` is a whole theme, and a `fragment` styles only some widgets. GTK itself reads a `locale`'s file after the
   * main one.
   */
  readonly role: "variant" | "fragment" | "locale";
  /** Every string in it and in its includes, as a path. The images that it names are among them. */
  readonly paths: readonly string[];
}

const GTKRC_NAME = /^gtkrc(?:[-_.].+)?$|^[^.].*[-_.]gtkrc$/;
const BACKUP_OR_TEMPLATE =
  /~$|[-_.](?:bak|backup|old|orig|rej|swp|tmp|in|m4|tmpl|template|j2|erb|scss|sh|py|md|txt|patch|diff)$/;
const LOCALE_ENDING = /\.[a-z]{2,3}(?:_[A-Z]{2})?$/;
/** A string, with the word `include` if that comes before it, or a comment. */
const STRING_OR_COMMENT = /(\binclude\s*)?"((?:[^"\\]|\\.)*)"|#.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const RULE_FOR_ALL = /^[^#\n]*\b(?:class\s*"GtkWidget"|(?:class|widget_class|widget)\s*"\*")\s*style\b/m;
const MOST_FILES = 200;

interface Contents {
  /** The real paths of the file and of all that it includes. */
  readonly files: ReadonlySet<string>;
  readonly paths: readonly string[];
  readonly stylesAll: boolean;
}

/** Whatever keeps a file from being read is reported when it is loaded as a theme. */
function textOf(file: string, files: Files): string | undefined {
  try {
    return files.read(file, undefined, LIMITS.textBytes)?.toString();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function contentsOf(gtkrc: string, files: Files): Contents {
  const found = new Set([gtkrc]);
  const paths: string[] = [];
  let stylesAll = false;
  for (const file of found) {
    const text = textOf(file, files) ?? "";
    stylesAll ||= RULE_FOR_ALL.test(text);
    for (const [, include, name] of text.matchAll(STRING_OR_COMMENT)) {
      if (name === undefined || name.includes("\0")) continue;
      for (const path of new Set([file, gtkrc].map((from) => resolve(dirname(from), name)))) {
        if (!include) paths.push(path);
        else if (found.size < MOST_FILES) found.add(path);
      }
    }
  }
  return { files: new Set([...found].map(realPath)), paths, stylesAll };
}

/** Those beside `gtkrc`, other than backups, templates and the files that it or a variant includes. */
export function otherGtkrcs(gtkrc: string): OtherGtkrc[] {
  const folder = dirname(gtkrc);
  const files = guardedFiles([gtkrc], { root: dirname(folder) });
  const names = files.list(folder).filter((name) => GTKRC_NAME.test(name) && !BACKUP_OR_TEMPLATE.test(name));
  const candidates = names.filter((name) => name !== basename(gtkrc)).map((name) => join(folder, name));
  if (candidates.length === 0) return [];
  const own = contentsOf(gtkrc, files);
  const others = candidates
    .filter((file) => textOf(file, files) !== undefined && !own.files.has(realPath(file)))
    .map((file) => ({ file, ...contentsOf(file, files) }));
  return others.flatMap(({ file, paths, stylesAll, files: included }): OtherGtkrc[] => {
    if (LOCALE_ENDING.test(file)) return [{ file, role: "locale", paths }];
    // Where the main file has no rule for all widgets either, nothing tells a fragment from a whole theme.
    const isWhole = stylesAll || [...included].some((each) => own.files.has(each)) || !own.stylesAll;
    const isIncluded = others.some((other) => other.file !== file && other.files.has(realPath(file)));
    if (isWhole) return [{ file, role: "variant", paths }];
    return isIncluded ? [] : [{ file, role: "fragment", paths }];
  });
}
