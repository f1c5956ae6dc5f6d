import { basename, normalize } from "node:path";
import { globSync } from "tinyglobby";

/** These hold other programs' style sheets, or other people's. */
const FOREIGN = ["node_modules", ".git", "gnome-shell", "cinnamon", "gtk-4.*"];

/** What a build replaces in a template: `@name@`, `%name%`, `{{name}}` or `${name}`. */
export const PLACEHOLDER = /@[\w-]+@|%[\w-]+%|\{\{[\w -]+\}\}|\$\{\w+\}/;

/** The `.scss` files under a folder and their templates, sorted. Those that git ignores count too. */
export function sassFilesIn(folder: string): string[] {
  const ignore = FOREIGN.map((name) => `**/${name}/**`);
  return globSync("**/*.scss{,.in}", { cwd: folder, absolute: true, dot: true, ignore }).map(normalize).sort();
}

/** A file whose name begins with `_` is only read by others. */
export function isEntry(path: string): boolean {
  return !basename(path).startsWith("_");
}

export function wordsIn(path: string): Set<string> {
  return new Set(path.toLowerCase().match(/[a-z]+|\d+/g));
}

/** How likely it is, by their paths alone, that a style sheet was compiled from an entry. More is likelier. */
export function likenessOfPaths(sheet: string, entry: string): number {
  const [wanted, inName] = [wordsIn(sheet), wordsIn(basename(sheet))];
  // The light variant often goes without its name.
  const own = wordsIn(entry.replace(/\.scss(?=\.in$|$)/, ""));
  if (!wanted.has("light") && !wanted.has("dark")) own.delete("light");
  return [...own].reduce((sum, word) => sum + (inName.has(word) ? 3 : wanted.has(word) ? 2 : -1), 0);
}
