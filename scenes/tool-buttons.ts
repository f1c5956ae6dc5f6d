import {
  menu,
  menuToolButton,
  radioToolButton,
  scene,
  separatorToolItem,
  toggleToolButton,
  toolButton,
  toolbar,
  vbox,
  window,
} from "themeshot";

const STATES = ["normal", "prelight", "active", "insensitive"] as const;

const rows = STATES.map((state) =>
  toolbar(
    { toolbarStyle: "both", showArrow: false },
    toolButton({ stock: "gtk-home", label: state, state, widthRequest: 100 }),
    separatorToolItem(),
    toggleToolButton({ stock: "gtk-bold", label: "Off", state }),
    toggleToolButton({ stock: "gtk-bold", label: "On", active: true, state }),
    radioToolButton({ stock: "gtk-justify-left", label: "Off", state }),
    radioToolButton({ stock: "gtk-justify-left", label: "On", active: true, state }),
    separatorToolItem(),
    menuToolButton({ stock: "gtk-open", label: "Button", menu: menu(), state, part: "button" }),
    menuToolButton({ stock: "gtk-open", label: "Arrow", menu: menu(), state, part: "arrow" }),
  ),
);

export default scene(window({}, vbox({}, ...rows)), { directions: ["ltr", "rtl"] });
