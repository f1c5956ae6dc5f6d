import { checkButton, radioButton, scene, stateGrid, window } from "themeshot";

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
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
