import { imageMenuItem, menuBar, menuItem, optionMenu, scene, stateGrid, vbox, window } from "themeshot";

const bar = (sensitive: boolean) =>
  menuBar(
    { sensitive },
    menuItem({ label: "_File" }),
    menuItem({ label: "_Edit", state: "prelight" }),
    menuItem({ label: "_View", state: "insensitive" }),
    imageMenuItem({ stock: "gtk-home" }),
    menuItem({ label: "_Help", rightJustified: true }),
  );

export default scene(
  window(
    {},
    vbox(
      { spacing: 6 },
      bar(true),
      bar(false),
      vbox(
        { borderWidth: 12 },
        stateGrid({ "Option menu": (state) => optionMenu(state, menuItem({ label: "Choice" })) }),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
