import {
  button,
  checkButton,
  column,
  comboBoxText,
  entry,
  frame,
  fromColumn,
  hbox,
  hbuttonBox,
  hscale,
  label,
  menuBar,
  menuItem,
  notebook,
  progressBar,
  progressCell,
  radioButton,
  scene,
  scrolledWindow,
  separatorToolItem,
  spinButton,
  statusbar,
  textCell,
  toggleButton,
  toggleCell,
  toolButton,
  toolbar,
  treeView,
  vbox,
  window,
} from "themeshot";

const tight = { pack: { expand: false } };

const menus = menuBar(tight, ...["_File", "_Edit", "_View", "_Help"].map((title) => menuItem({ label: title })));

const tools = toolbar(
  { toolbarStyle: "both-horiz", ...tight },
  toolButton({ stock: "gtk-new", isImportant: true }),
  toolButton({ stock: "gtk-open", isImportant: true }),
  toolButton({ stock: "gtk-save", isImportant: true }),
  separatorToolItem(),
  toolButton({ stock: "gtk-go-back" }),
  toolButton({ stock: "gtk-go-forward", state: "insensitive" }),
);

const fields = vbox(
  { spacing: 8, ...tight },
  entry({ text: "Spring planting", focused: true }),
  hbox({ spacing: 6 }, comboBoxText({ items: ["Weekly"], active: 0 }), spinButton({ value: 12, ...tight })),
  frame(
    { label: "Options" },
    hbox(
      { spacing: 12, borderWidth: 6 },
      vbox({}, checkButton({ label: "Water", active: true }), checkButton({ label: "Prune" })),
      vbox({}, radioButton({ label: "Sun", active: true }), radioButton({ label: "Shade" })),
    ),
  ),
  hscale({ value: 60, drawValue: false }),
  progressBar({ fraction: 0.4, text: "40 %" }),
);

const list = treeView(
  {
    rulesHint: true,
    rows: [
      ["Basil", true, 80],
      { values: ["Fennel", true, 55], selected: true },
      ["Lovage", false, 20],
      ["Sorrel", true, 95],
      ["Tarragon", false, 35],
      ["Thyme", true, 70],
      ["Valerian", false, 10],
      ["Yarrow", false, 45],
    ],
  },
  column({ title: "Herb", sort: "ascending", minWidth: 90 }, textCell({ text: fromColumn(0) })),
  column({ title: "Sown" }, toggleCell({ active: fromColumn(1) })),
  column({ title: "Grown", minWidth: 80 }, progressCell({ value: fromColumn(2), width: 76 })),
);

const pages = notebook(
  {},
  { tab: "Beds", content: scrolledWindow({ borderWidth: 6, shadowType: "in", hscrollbarPolicy: "never" }, list) },
  { tab: "Notes", content: label() },
  { tab: "Harvest", content: label() },
);

const actions = hbuttonBox(
  { layoutStyle: "end", spacing: 6, ...tight },
  toggleButton({ label: "Pinned", active: true, pack: { secondary: true } }),
  button({ label: "Revert", state: "insensitive" }),
  button({ label: "Cancel" }),
  button({ label: "_Apply", default: true }),
);

/** A bit of everything, for a theme's README. */
export default scene(
  window(
    {},
    vbox(
      {},
      menus,
      tools,
      vbox({ borderWidth: 12, spacing: 12 }, hbox({ spacing: 12 }, fields, pages), actions),
      statusbar({ message: "8 herbs", ...tight }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
