// The scenes of layout.test.ts. `test/conformance/gtk3/record-layouts.ts` asks real GTK about the same ones.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../../harness/base/files/package.ts";
import { prepareScene } from "../../../conformance/gtk3/scenes.ts";
import { randomTree } from "../../../conformance/gtk3/trees/tree.ts";

const FIXTURES = join(PACKAGE_ROOT, "test/toolkits/gtk3/widgets/fixtures");
/** The second tree has an icon that the reference's icon theme lacks in that size, and the test has no icon theme. */
const SEEDS = Array.from({ length: 24 }, (_, index) => index + 2);

export const SHEET = join(FIXTURES, "gtk.css");
export const RECORDED = join(FIXTURES, "../recorded/layouts.json");

const files = readdirSync(FIXTURES).filter((name) => name.endsWith(".ui"));
const trees = SEEDS.map((seed) => ({ name: `tree-${seed}`, objects: randomTree(seed) }));

/** Every other one is right to left and in the backdrop. */
export const CASES = [...files.map((name) => join(FIXTURES, name)), ...trees].map((given, index) => ({
  scene: prepareScene(given),
  isMirrored: index % 2 === 1,
}));

/** What the test compares: each widget's rectangle, and each node's selector. */
export function outline({ widgets, nodes }) {
  return {
    widgets: widgets
      .map(({ type, rect }) => `${type} ${rect}`)
      .sort()
      .join("; "),
    nodes: nodes.map(({ depth, node }) => `${depth} ${node.replace(/:dir\(\w+\)/, "")}`).join("; "),
  };
}
