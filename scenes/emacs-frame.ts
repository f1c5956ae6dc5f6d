import {
  fixed,
  handleBox,
  menuBar,
  menuItem,
  scene,
  separatorToolItem,
  toolButton,
  toolbar,
  vbox,
  vscrollbar,
  window,
} from "themeshot";

const MENUS = ["File", "Edit", "Options", "Buffers", "Tools", "Help"];
const TEXT_HEIGHT = 160;

const menus = menuBar(
  { name: "menubar", pack: { expand: false } },
  ...MENUS.map((label) => menuItem({ label, state: label === "Edit" ? "prelight" : "normal" })),
);

const tools = toolbar(
  { name: "emacs-toolbar", toolbarStyle: "icons" },
  toolButton({ stock: "gtk-new" }),
  toolButton({ stock: "gtk-open", state: "prelight" }),
  toolButton({ stock: "gtk-directory" }),
  toolButton({ stock: "gtk-close" }),
  toolButton({ stock: "gtk-save", state: "insensitive" }),
  separatorToolItem(),
  toolButton({ stock: "gtk-undo" }),
  separatorToolItem(),
  toolButton({ stock: "gtk-find" }),
);

/** Emacs draws its windows into this widget itself; a theme reaches only the scroll bar. */
const text = fixed(
  { name: "emacs", widthRequest: 420, heightRequest: TEXT_HEIGHT },
  vscrollbar({ name: "verticalScrollBar", value: 20, heightRequest: TEXT_HEIGHT }),
);

export default scene(
  window({ name: "Emacs" }, vbox({ name: "pane" }, menus, handleBox({ pack: { expand: false } }, tools), text)),
  { directions: ["ltr", "rtl"] },
);
