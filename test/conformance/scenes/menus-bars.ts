import {
  accelLabel,
  checkMenuItem,
  hbox,
  imageMenuItem,
  type MenuBarProps,
  menu,
  menuBar,
  menuItem,
  scene,
  separatorMenuItem,
  vbox,
  window,
} from "themeshot";

const bar = (props: MenuBarProps) =>
  menuBar(
    props,
    menuItem({ label: "_File", submenu: menu(), accelerator: "F10" }),
    imageMenuItem({ stock: "gtk-home", state: "prelight" }),
    menuItem({ label: "Hidden", visible: false }),
    separatorMenuItem(),
    checkMenuItem({ label: "Check", active: true }),
    menuItem({ label: "End", rightJustified: true }),
  );

export default scene(
  window(
    {},
    vbox(
      {},
      bar({ borderWidth: 3 }),
      bar({ packDirection: "rtl", childPackDirection: "rtl", heightRequest: 41 }),
      bar({ childPackDirection: "ttb", state: "insensitive" }),
      menuBar({ state: "prelight" }),
      hbox(
        { heightRequest: 220 },
        bar({ packDirection: "ttb" }),
        bar({ packDirection: "btt", childPackDirection: "btt" }),
        bar({ packDirection: "ttb", childPackDirection: "ttb" }),
        accelLabel({ label: "Alone", accelerator: "<Control>a", widthRequest: 150 }),
      ),
    ),
  ),
);
