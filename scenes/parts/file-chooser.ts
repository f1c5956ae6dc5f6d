import {
  alignment,
  arrow,
  button,
  column,
  dialog,
  fromColumn,
  hbox,
  hpaned,
  label,
  scene,
  scrolledWindow,
  type ToggleButtonProps,
  textCell,
  toggleButton,
  toolButton,
  toolbar,
  treeView,
  vbox,
  type WidgetProps,
} from "themeshot";

// GTK's own dialog shows the machine's files, so this builds one from the same classes, nested in the same way.
const classes = {
  GtkFileChooserDialog: "GtkDialog",
  GtkFileChooserWidget: "GtkVBox",
  GtkFileChooserDefault: "GtkVBox",
  GtkPathBar: "GtkHBox",
};

const pack = { expand: false };

const folder = (name: string, props: ToggleButtonProps = {}) =>
  toggleButton({ pack, ...props }, alignment({}, label({ label: name })));

const pathBar = hbox(
  { class: "GtkPathBar" },
  button({ pack }, arrow({ arrowType: "left" })),
  folder("usr"),
  folder("share", { state: "prelight" }),
  folder("themes", { active: true }),
);

const list = (title: string, [first, second]: readonly [string, string], props: WidgetProps = {}) =>
  scrolledWindow(
    { hscrollbarPolicy: "never", vscrollbarPolicy: "never", shadowType: "in" },
    treeView(
      { rows: [[first], { values: [second], selected: true }], ...props },
      column({ title }, textCell({ text: fromColumn(0) })),
    ),
  );

const sidePane = vbox(
  { widthRequest: 110, pack: { resize: false, shrink: false } },
  list("Places", ["Desktop", "File System"]),
  toolbar(
    { toolbarStyle: "icons", iconSize: "gtk-menu", showArrow: false, pack },
    toolButton({ stock: "gtk-add" }),
    toolButton({ stock: "gtk-remove", state: "insensitive" }),
  ),
);

const browser = vbox(
  { spacing: 12 },
  vbox({ pack }, hbox({}, pathBar)),
  hpaned({}, sidePane, vbox({}, hbox({}, list("Name", ["Default", "Raleigh"], { focused: true })))),
);

export default scene(
  dialog(
    { class: "GtkFileChooserDialog", hasSeparator: false },
    vbox({ class: "GtkFileChooserWidget" }, vbox({ class: "GtkFileChooserDefault", borderWidth: 5 }, browser)),
  ),
  { classes },
);
