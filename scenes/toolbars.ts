import {
  entry,
  hbox,
  menu,
  menuToolButton,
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
    toolButton({ stock: "gtk-new", isImportant: true }),
    menuToolButton({ stock: "gtk-open", menu: menu() }),
    separatorToolItem(),
    toolButton({ stock: "gtk-undo", state: "insensitive" }),
    toggleToolButton({ stock: "gtk-bold", active: true }),
  );

const overflowing = toolbar(
  { toolbarStyle: "icons", iconSize: "gtk-small-toolbar" },
  toolButton({ stock: "gtk-find" }),
  toolItem({}, entry({ text: "Search", widthRequest: 90 })),
  ...Array.from({ length: 12 }, () => toolButton({ stock: "gtk-go-forward" })),
);

export default scene(
  window(
    {},
    hbox(
      { spacing: 6 },
      vbox(
        { spacing: 6 },
        tools({}),
        tools({ toolbarStyle: "icons" }),
        tools({ toolbarStyle: "text" }),
        tools({ toolbarStyle: "both" }),
        tools({ toolbarStyle: "both-horiz" }),
        overflowing,
      ),
      tools({ orientation: "vertical", toolbarStyle: "icons" }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
