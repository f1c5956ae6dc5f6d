import {
  emacsText,
  handleBox,
  menuBar,
  menuItem,
  scene,
  toolButton,
  toolbar,
  vbox,
  vscrollbar,
  window,
} from "themeshot";
import { MENUS, TEXT } from "./_emacs.ts";

const TOOLS = ["gtk-new", "gtk-open", "gtk-close", "gtk-save", "gtk-undo", "gtk-find"];
const pack = { expand: false };

const menus = menuBar({ name: "menubar", pack }, ...MENUS.map((label) => menuItem({ label })));
const tools = toolbar({ name: "emacs-toolbar", toolbarStyle: "icons" }, ...TOOLS.map((stock) => toolButton({ stock })));
const text = emacsText(TEXT, vscrollbar({ name: "verticalScrollBar", value: 20 }));

export default scene(window({ name: "Emacs" }, vbox({ name: "pane" }, menus, handleBox({ pack }, tools), text)), {
  needs: ["gtkrc", "xresources"],
});
