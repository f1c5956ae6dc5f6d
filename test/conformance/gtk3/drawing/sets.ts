import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONTROL_SCENES } from "./controls.ts";
import { caseScenes, writeTheme } from "./theme.ts";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/** Where real GTK's answers are kept for the unit tests. `record.ts` writes them. */
export const RECORDED = join(HERE, "recorded");

/** The painter's cases, with their theme written to `folder`. */
export function painterSet(folder) {
  return { theme: writeTheme(folder), scenes: caseScenes(folder) };
}

export const CONTROL_SET = { theme: join(HERE, "fixtures/gtk.css"), scenes: CONTROL_SCENES };

/** A shot's nodes and rectangles, one a line. */
export function listing({ nodes, widgets }) {
  const rectangles = widgets.map(({ type, rect }) => `${type} ${rect.join(" ")}`).sort();
  return `${[...nodes.map(({ depth, node }) => " ".repeat(depth) + node), ...rectangles].join("\n")}\n`;
}
