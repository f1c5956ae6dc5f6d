import { checkButton, radioButton, scene, stateGrid, switchButton, window } from "themeshot/gtk3";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      "Check, off": (state) => checkButton({ label: "Check", ...state }),
      "Check, on": (state) => checkButton({ label: "Check", active: true, ...state }),
      "Check, mixed": (state) => checkButton({ label: "Check", inconsistent: true, ...state }),
      "Radio, off": (state) => radioButton({ label: "Radio", ...state }),
      "Radio, on": (state) => radioButton({ label: "Radio", active: true, ...state }),
      "Radio, mixed": (state) => radioButton({ label: "Radio", inconsistent: true, ...state }),
      "Switch, off": (state) => switchButton({ halign: "start", ...state }),
      "Switch, on": (state) => switchButton({ halign: "start", active: true, ...state }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
