import { Files } from "../../../../harness/base/files/files.ts";
import { loadTheme } from "../../../../harness/toolkits/gtk3/theme/theme.ts";
import { nodesLike } from "../../../conformance/gtk3/sheets/nodes.ts";

/** Files that lie only in memory, by absolute path. All others come from the disk. */
export class MemoryFiles extends Files {
  contents;

  constructor(contents) {
    super();
    this.contents = contents;
  }

  isFile(path) {
    return path in this.contents || super.isFile(path);
  }

  read(path, from, limit) {
    return path in this.contents ? Buffer.from(this.contents[path]) : super.read(path, from, limit);
  }
}

/** A theme whose /theme/gtk.css is `css`. `others` are more files in its folder. */
export function themeFor(css, others = {}, resources = []) {
  const contents = Object.entries({ "gtk.css": css, ...others }).map(([name, text]) => [`/theme/${name}`, text]);
  return loadTheme({ css: "/theme/gtk.css", resources }, new MemoryFiles(Object.fromEntries(contents)));
}

export function stylesFor(css, options = {}) {
  return themeFor(css).styles(options);
}

/** Nodes from a line such as `window.a box label#one:hover`, each the child of the one before. Gives the last. */
export function nodeAt(path) {
  return nodesLike(path.split(" ").map((node, depth) => ({ node, depth }))).at(-1);
}

/** The values that a sheet sets on a node, as GTK prints them. */
export function printed(css, path = "window label", options = {}) {
  const values = Object.entries(stylesFor(css, options).print(nodeAt(path)));
  return Object.fromEntries(values.map(([name, { value }]) => [name, value]));
}
