// GTK 2's side of `themeshot parity`. Keep its widgets the same as those in gtk3/parity.ts.
import { join } from "node:path";
import { GALLERY } from "../../base/files/package.ts";
import { BLANK_TEXT, ofType, type ParityScenes, type RoleSample, SOLID_TEXT } from "../../model/parity.ts";
import type { Scene } from "../../model/scene.ts";
import * as ui from "./scene/index.ts";

const SIZE = { widthRequest: 120, heightRequest: 34 };

const inWindow = (child: ui.WidgetNode): Scene => ui.scene(ui.window({ borderWidth: 10 }, child));
const inGallery = (name: string): string => join(GALLERY, `${name}.ts`);

/** The first of these keys that was read. */
function firstOf(...keys: readonly RegExp[]): RoleSample["colorRead"] {
  return ({ reads }) => keys.flatMap((pattern) => reads.filter(({ key }) => pattern.test(key)))[0];
}

const IMAGE = /\.image\[.*\b(?:FLAT_)?BOX\b.*\]\.file$/;
const background = firstOf(IMAGE, /^bg\[NORMAL\]$/);
const selection = firstOf(/^base\[SELECTED\]$/);

const roles: ParityScenes["roles"] = {
  window: {
    scene: inWindow(ui.label(SIZE)),
    gallery: inGallery("buttons"),
    isElement: ofType("GtkWindow"),
    colorRead: (element) =>
      element.reads.find(({ key, file }) => file && key.startsWith("bg_pixmap")) ?? background(element),
  },
  text: {
    scene: inWindow(ui.label({ markup: SOLID_TEXT })),
    gallery: inGallery("buttons"),
    isElement: ofType("GtkLabel"),
    colorRead: firstOf(/^fg\[NORMAL\]$/),
  },
  entry: {
    scene: inWindow(ui.entry({ canFocus: false, ...SIZE })),
    gallery: inGallery("entries"),
    isElement: ofType("GtkEntry"),
    colorRead: firstOf(IMAGE, /^base\[NORMAL\]$/),
  },
  selection: {
    scene: inWindow(ui.entry({ text: BLANK_TEXT.repeat(3), selection: [0, -1], focused: true, widthRequest: 120 })),
    gallery: inGallery("entries"),
    isElement: (element) => element.type === "GtkEntry" && selection(element) !== undefined,
    colorRead: selection,
  },
  button: {
    scene: inWindow(ui.button({ canFocus: false, ...SIZE })),
    gallery: inGallery("buttons"),
    isElement: ofType("GtkButton"),
    colorRead: background,
  },
  menu: {
    scene: ui.scene(ui.menu({}, ui.menuItem({ label: BLANK_TEXT }))),
    gallery: inGallery("menu"),
    isElement: ofType("GtkMenuItem"),
    colorRead: background,
  },
  tooltip: {
    scene: ui.scene(ui.tooltip({ text: BLANK_TEXT })),
    gallery: inGallery("tooltip"),
    isElement: ofType("GtkLabel"),
    colorRead: background,
  },
};

const row = (...children: ui.WidgetNode[]): ui.WidgetNode => ui.hbox({ spacing: 8, homogeneous: true }, ...children);

const list = ui.treeView(
  { rows: [["Letters"], { values: ["Music"], selected: true }, ["Photos"]], focused: true },
  ui.column({ title: "Name" }, ui.textCell({ text: ui.fromColumn(0) })),
);

const controls = ui.vbox(
  { spacing: 8, borderWidth: 12 },
  ui.label({ label: "A label", xalign: 0 }),
  ui.entry({ text: "Some text", selection: [0, 4], focused: true }),
  row(
    ui.button({ label: "Button" }),
    ui.toggleButton({ label: "Toggled", active: true }),
    ui.button({ label: "Disabled", state: "insensitive" }),
  ),
  row(ui.comboBoxText({ items: ["Choice"], active: 0 }), ui.spinButton({ value: 42 })),
  row(ui.checkButton({ label: "Check", active: true }), ui.radioButton({ label: "Radio", active: true })),
  ui.hscale({ value: 60, drawValue: false }),
  ui.progressBar({ fraction: 0.4 }),
  ui.notebook({}, { tab: "Files", content: list }, { tab: "More", content: ui.label() }),
);

const bar = ui.menuBar({}, ui.menuItem({ label: "File" }), ui.menuItem({ label: "Edit" }));

const items = [
  ui.menuItem({ label: "Open", accelerator: "<Control>o" }),
  ui.menuItem({ label: "Under the pointer", state: "prelight" }),
  ui.menuItem({ label: "Disabled", state: "insensitive" }),
  ui.separatorMenuItem(),
  ui.checkMenuItem({ label: "Check", active: true }),
];

export const PARITY: ParityScenes = {
  title: "GTK 2",
  roles,
  views: {
    window: ui.scene(ui.window({}, ui.vbox({ widthRequest: 360 }, bar, controls))),
    menu: ui.scene(ui.menu({}, ...items)),
    tooltip: ui.scene(ui.tooltip({ text: "A tooltip" })),
  },
};
