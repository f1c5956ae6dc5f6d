import * as ui from "themeshot/gtk3";

const titlebar = ui.headerBar(
  { title: "Overview", subtitle: "GTK 3", showCloseButton: true },
  ui.button({ label: "Open", valign: "center" }),
  ui.menuButton({ direction: "none", valign: "center", pack: { packType: "end" } }),
);

const controls = ui.vbox(
  { spacing: 10, margin: 12 },
  ui.entry({ text: "Some text", selection: [0, 4] }),
  ui.hbox(
    { spacing: 10 },
    ui.comboBoxText({ items: ["Apple"], active: 0, hexpand: true }),
    ui.spinButton({ value: 42 }),
  ),
  ui.hbox(
    { spacing: 10 },
    ui.checkButton({ label: "On", active: true }),
    ui.checkButton({ label: "Off" }),
    ui.radioButton({ label: "On", active: true }),
    ui.radioButton({ label: "Off" }),
  ),
  ui.hbox(
    { spacing: 10 },
    ui.switchButton({ active: true }),
    ui.switchButton(),
    ui.checkButton({ label: "Disabled", active: true, state: "disabled" }),
  ),
  ui.scale({ value: 60 }),
  ui.progressBar({ fraction: 0.4 }),
  ui.levelBar({ value: 0.6 }),
  ui.hbox(
    { spacing: 6, homogeneous: true },
    ui.button({ label: "Plain" }),
    ui.toggleButton({ label: "Toggled", active: true }),
    ui.button({ label: "Disabled", state: "disabled" }),
  ),
  ui.hbox(
    { spacing: 6, homogeneous: true },
    ui.button({ label: "Send", cssClasses: ["suggested-action"] }),
    ui.button({ label: "Delete", cssClasses: ["destructive-action"] }),
    ui.linkButton({ label: "Link" }),
  ),
);

const files = ui.treeView(
  { rows: [["Letters", "12"], { values: ["Music", "240"], selected: true }, ["Photos", "87"]] },
  ui.column({ title: "Name", expand: true, sort: "ascending" }),
  ui.column({ title: "Items" }, ui.textCell({ text: ui.fromColumn(1) })),
);

const rows = ["Inbox", "Sent"].map((label, index) =>
  ui.listBoxRow({ selected: index === 0 }, ui.label({ label, margin: 6, xalign: 0 })),
);

const views = ui.vbox(
  { spacing: 12, hexpand: true },
  ui.scrolledWindow({ shadowType: "in", overlayScrolling: false, vscrollbarPolicy: "always", vexpand: true }, files),
  ui.frame({}, ui.listBox({}, ...rows)),
  ui.frame({ label: "Notes" }, ui.textView({ text: "A text view\nwith two lines" })),
);

export default ui.scene(
  ui.window(
    { titlebar, defaultWidth: 640 },
    ui.vbox(
      {},
      ui.menuBar({}, ui.menuItem({ label: "_File" }), ui.menuItem({ label: "_Edit" })),
      ui.toolbar(
        { cssClasses: ["primary-toolbar"], iconSize: "menu" },
        ui.toolButton({ iconName: "document-open-symbolic" }),
        ui.toggleToolButton({ iconName: "edit-find-symbolic", active: true }),
      ),
      ui.infoBar({ showCloseButton: true }, ui.label({ label: "All changes are saved" })),
      ui.hbox(
        { spacing: 12, margin: 12 },
        ui.notebook({}, { tab: "Controls", content: controls }, { tab: "More", content: ui.label() }),
        views,
      ),
    ),
  ),
);
