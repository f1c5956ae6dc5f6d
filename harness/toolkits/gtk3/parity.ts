// GTK 3's side of `themeshot parity`. Keep its widgets the same as those in gtk2/parity.ts.
import { join } from "node:path";
import { GALLERY } from "../../base/files/package.ts";
import type { Read } from "../../model/origin.ts";
import { BLANK_TEXT, ofType, type ParityScenes, SOLID_TEXT } from "../../model/parity.ts";
import type { Scene } from "../../model/scene.ts";
import type { ShotElement } from "../../model/shot.ts";
import * as ui from "./scene/index.ts";

const SIZE = { widthRequest: 120, heightRequest: 34 };
/** A window would give the focus to its only widget. */
const UNFOCUSED = { canFocus: false, ...SIZE };
/** In a computed value as GTK prints it. */
const OPAQUE = /\b(?:rgb|url)\(/;
const TRANSLUCENT = /\brgba\([^)]*,0\.\d+\)/;

const inWindow = (child: ui.WidgetNode): Scene => ui.scene(ui.window({ borderWidth: 10 }, child));
const inGallery = (name: string): string => join(GALLERY, "gtk3", `${name}.ts`);

/** The image lies over the colour, but one that lets it show through only tints it. */
function background({ reads }: ShotElement): Read | undefined {
  const [image, color] = ["background-image", "background-color"].map((name) => reads.find(({ key }) => key === name));
  const having = (read: Read | undefined, pattern: RegExp): Read | undefined =>
    read && pattern.test(read.text) ? read : undefined;
  return having(image, OPAQUE) ?? having(color, OPAQUE) ?? having(color, TRANSLUCENT) ?? having(image, TRANSLUCENT);
}

const roles: ParityScenes["roles"] = {
  window: {
    scene: inWindow(ui.label(SIZE)),
    gallery: inGallery("buttons"),
    isElement: ofType("GtkWindow"),
    colorRead: background,
  },
  text: {
    scene: inWindow(ui.label({ label: SOLID_TEXT, useMarkup: true })),
    gallery: inGallery("buttons"),
    isElement: ofType("GtkLabel"),
    colorRead: ({ reads }) => reads.find(({ key }) => key === "color"),
  },
  entry: {
    scene: inWindow(ui.entry({ widthChars: 1, ...UNFOCUSED })),
    gallery: inGallery("entries"),
    isElement: ofType("GtkEntry"),
    colorRead: background,
  },
  selection: {
    scene: inWindow(
      ui.entry({ text: BLANK_TEXT.repeat(3), selection: [0, -1], focused: true, widthChars: 1, widthRequest: 120 }),
    ),
    gallery: inGallery("entries"),
    isElement: ({ type, state }) => type === "selection" && state.includes("focus"),
    colorRead: background,
  },
  button: {
    scene: inWindow(ui.button({ label: " ", ...UNFOCUSED })),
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
  { spacing: 8, margin: 12 },
  ui.label({ label: "A label", xalign: 0 }),
  ui.entry({ text: "Some text", selection: [0, 4], focused: true }),
  row(
    ui.button({ label: "Button" }),
    ui.toggleButton({ label: "Toggled", active: true }),
    ui.button({ label: "Disabled", state: "disabled" }),
  ),
  row(ui.comboBoxText({ items: ["Choice"], active: 0 }), ui.spinButton({ value: 42 })),
  row(ui.checkButton({ label: "Check", active: true }), ui.radioButton({ label: "Radio", active: true })),
  ui.scale({ value: 60, drawValue: false }),
  ui.progressBar({ fraction: 0.4 }),
  ui.notebook({}, { tab: "Files", content: list }, { tab: "More", content: ui.label() }),
);

const bar = ui.menuBar({}, ui.menuItem({ label: "File" }), ui.menuItem({ label: "Edit" }));

const items = [
  ui.menuItem({ label: "Open", accelerator: "<Control>o" }),
  ui.menuItem({ label: "Under the pointer", state: "hover" }),
  ui.menuItem({ label: "Disabled", state: "disabled" }),
  ui.separatorMenuItem(),
  ui.checkMenuItem({ label: "Check", active: true }),
];

export const PARITY: ParityScenes = {
  title: "GTK 3",
  roles,
  views: {
    window: ui.scene(ui.window({}, ui.vbox({ widthRequest: 360 }, bar, controls))),
    menu: ui.scene(ui.menu({}, ...items)),
    tooltip: ui.scene(ui.tooltip({ text: "A tooltip" })),
  },
};
