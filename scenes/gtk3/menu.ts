import { checkMenuItem, menu, menuItem, radioMenuItem, type State, scene, separatorMenuItem } from "themeshot/gtk3";

function itemsIn(state: State) {
  return [
    menuItem({ label: `_Item, ${state}`, accelerator: "<Control>o", state }),
    menuItem({ label: "Submenu", submenu: menu(), state }),
    checkMenuItem({ label: "Check, off", state }),
    checkMenuItem({ label: "Check, on", active: true, state }),
    checkMenuItem({ label: "Check, mixed", inconsistent: true, state }),
    radioMenuItem({ label: "Radio, off", state }),
    radioMenuItem({ label: "Radio, on", active: true, state }),
  ];
}

export default scene(
  menu({}, ...itemsIn("normal"), separatorMenuItem(), ...itemsIn("hover"), separatorMenuItem(), ...itemsIn("disabled")),
  { directions: ["ltr", "rtl"] },
);
