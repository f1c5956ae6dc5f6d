import { gtkrcOf, installedThemes, probeBinary, runProbe } from "../conformance/gtk.ts";
import { CORE_SCENES, prepareScene } from "../conformance/scenes.ts";

/** With no states, as `themeshot test` shows a GtkBuilder file. */
const prepared = await Promise.all(CORE_SCENES.map(async (file) => ({ ...(await prepareScene(file)), script: [] })));

/** The first matches some widgets, and the others name an application's. */
const PATTERNS = [
  () => 'widget_class "*<GtkButton>*"',
  (index) => `widget_class "*<GtkBox>*.App${index}*"`,
  (index) => `widget "*.panel-${index}.*"`,
  (index) => `widget "*applet${index}?"`,
  (index) => `class "App${index}"`,
];

/** What the parts need to know of a toolkit. */
export const GTK2 = {
  themes: () => installedThemes().map(gtkrcOf),
  /** Where a theme's folder has its main file. */
  mainFile: "gtk-2.0/gtkrc",
  scenes: CORE_SCENES,
  flags: [],
  /** The target for an unchanged `test`, over real GTK's time. */
  mostUnchanged: 0.1,
  probeBinary,
  screen: undefined,
  shoot: (gtkrc, display, out) => runProbe({ gtkrc, scenes: prepared, display }, out),
  /** The text of one of many generated rules. */
  rule: (index, color) =>
    `style "s${index}" { bg[NORMAL] = "${color}" }\n${PATTERNS[index % PATTERNS.length](index)} style "s${index}"\n`,
  /** The folders of harness/ that each of its own stages runs in. */
  stages: {
    "reading themes": ["toolkits/gtk2/rc"],
    "resolving styles": ["toolkits/gtk2/style"],
    "scenes, layout and paint calls": [
      "toolkits/common",
      ...["scene", "widgets", "paint", "icons"].map((name) => `toolkits/gtk2/${name}`),
    ],
    "engines and SVG": ["toolkits/gtk2/engines", "toolkits/gtk2/render", "graphics/svg"],
  },
};
