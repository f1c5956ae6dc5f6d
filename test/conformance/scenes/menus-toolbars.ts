import {
  hbox,
  image,
  label,
  menu,
  menuToolButton,
  radioToolButton,
  scene,
  separatorToolItem,
  type ToolbarProps,
  toggleToolButton,
  toolButton,
  toolbar,
  toolItem,
  vbox,
  window,
} from "themeshot";

const tools = (props: ToolbarProps) =>
  toolbar(
    { showArrow: false, ...props },
    toolButton({ stock: "gtk-new", isImportant: true, state: "prelight" }),
    toolButton({ label: "_Text(_T)", useUnderline: true, borderWidth: 1 }),
    toolButton({ iconName: "edit-copy", visibleVertical: false }),
    toolButton({ iconWidget: image({ stock: "gtk-cut" }), labelWidget: label({ label: "Own", xalign: 0 }) }),
    toolButton({ stock: "unknown", visibleVertical: false }),
    separatorToolItem(),
    toggleToolButton({ stock: "gtk-bold", active: true }),
    radioToolButton({ stock: "gtk-no", active: true }),
    radioToolButton({ stock: "gtk-yes", visibleHorizontal: false }),
    menuToolButton({ stock: "gtk-open", menu: menu(), state: "prelight" }),
    menuToolButton({ stock: "gtk-undo" }),
    toolItem({}, label({ label: "Item" })),
  );

export default scene(
  window(
    {},
    vbox(
      {},
      tools({}),
      tools({ toolbarStyle: "icons", iconSize: "gtk-menu", borderWidth: 2 }),
      tools({ toolbarStyle: "text", state: "insensitive" }),
      tools({ toolbarStyle: "both-horiz", iconSize: "gtk-dnd" }),
      hbox(
        {},
        ...(["icons", "text", "both", "both-horiz"] as const).map((toolbarStyle) =>
          tools({ orientation: "vertical", toolbarStyle }),
        ),
      ),
    ),
  ),
);
