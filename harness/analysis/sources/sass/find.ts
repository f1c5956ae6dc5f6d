import { basename } from "node:path";
import { library } from "./libraries.ts";

/** These hold other programs' style sheets, or other people's. */
const FOREIGN = ["node_modules", ".git", "gnome-shell", "cinnamon", "gtk-4.*"];

/** The `.scss` files under a folder, sorted. Those that git ignores count too, since a build may write its entry there. */
export function sassFilesIn(folder: string): string[] {
  const ignore = FOREIGN.map((name) => `**/${name}/**`);
  return library("tinyglobby").globSync("**/*.scss", { cwd: folder, absolute: true, dot: true, ignore }).sort();
}

/** A file whose name begins with `_` is only read by others. */
export function isEntry(path: string): boolean {
  return !basename(path).startsWith("_");
}

function wordsIn(path: string): Set<string> {
  return new Set(path.toLowerCase().match(/[a-z]+|\d+/g));
}

/** How likely it is, by their paths alone, that a style sheet was compiled from an entry. More is likelier. */
export function likenessOfPaths(sheet: string, entry: string): number {
  const wanted = wordsIn(sheet);
  return [...wordsIn(entry)].reduce((sum, word) => sum + (wanted.has(word) ? 2 : -1), 0);
}
