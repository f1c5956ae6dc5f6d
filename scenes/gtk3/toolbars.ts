import {
  entry,
  menuBar,
  menuItem,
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
} from "themeshot/gtk3";

function tools(props: ToolbarProps) {
  const open = { label: "Open", iconName: "document-open-symbolic" };
  return toolbar(
    { showArrow: false, ...props },
    ...(["normal", "hover", "active", "disabled"] as const).map((state) => toolButton({ ...open, state })),
    separatorToolItem(),
    toggleToolButton({ label: "Find", iconName: "edit-find-symbolic", active: true }),
    menuToolButton(open),
    toolItem({ valign: "center" }, entry({ text: "Text", widthChars: 6 })),
  );
}

export default scene(
  window(
    {},
    vbox(
      { spacing: 8 },
      menuBar(
        {},
        menuItem({ label: "_File" }),
        menuItem({ label: "_Edit", state: "hover" }),
        menuItem({ label: "_Help", state: "disabled" }),
      ),
      tools({ cssClasses: ["primary-toolbar"], toolbarStyle: "both" }),
      tools({ toolbarStyle: "icons" }),
      tools({ toolbarStyle: "text" }),
      tools({ cssClasses: ["inline-toolbar"], toolbarStyle: "icons", iconSize: "menu" }),
      tools({ cssClasses: ["osd"], toolbarStyle: "icons" }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
