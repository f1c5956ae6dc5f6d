import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedThemes, LIBRARY, probeBinary, SCREEN, sheetOf, shootInGtk } from "../conformance/gtk3/gtk.ts";
import { prepareScene } from "../conformance/gtk3/scenes.ts";
import { HERE } from "../conformance/scenes.ts";
import { temporaryFolder } from "./folder.ts";

const SCENES = `bars button-kinds buttons checks combo-boxes dialog entries header-bars lists menu notebooks popovers
  progress spin-buttons toolbars trees`.split(/\s+/);

const folder = temporaryFolder();

/** Both sides read the same GtkBuilder file, and give its widgets no states. */
async function exported(name) {
  const { xml } = await prepareScene(join(HERE, "../../scenes/gtk3", `${name}.ts`));
  const file = join(folder, `${name}.ui`);
  writeFileSync(file, xml);
  return { name, xml, file, script: [] };
}

const prepared = await Promise.all(SCENES.map(exported));

/** The first three match many nodes. The others match none, and the last two fail only far up the tree. */
const SELECTORS = [
  () => "button",
  (index) => `window * *:not(.app-${index})`,
  (index) => `.background :not(#app-${index}) > label`,
  (index) => `.app-${index}`,
  (index) => `#panel-${index} button:hover label`,
  (index) => `.applet-${index} box box grid button > box label`,
  (index) => `*:nth-child(${1000 + index}) * * * * label`,
  (index) => `window .app-${index} * * * * *`,
];

/** See `GTK2`. */
export const GTK3 = {
  themes: () => installedThemes().map(sheetOf),
  mainFile: "gtk-3.0/gtk.css",
  scenes: prepared.map(({ file }) => file),
  flags: ["--resources", LIBRARY],
  mostUnchanged: 0.05,
  probeBinary,
  screen: SCREEN,
  shoot: (css, display, out) => shootInGtk({ css, scenes: prepared, display }, out),
  rule: (index, color) => `${SELECTORS[index % SELECTORS.length](index)} { color: ${color}; padding: 1px; }\n`,
  stages: {
    "reading themes and resolving styles": ["toolkits/gtk3/theme", "toolkits/gtk3/css"],
    "scenes and layout": ["toolkits/common", "toolkits/gtk3/widgets", "toolkits/gtk3/render"],
    "painting and SVG": ["toolkits/gtk3/paint", "toolkits/gtk3/icons", "graphics/svg"],
  },
};
