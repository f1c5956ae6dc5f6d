import { button, scene, stateGrid, toggleButton, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Plain: (state) => button({ label: "_Button", ...state }),
      Default: (state) => button({ label: "Default", default: true, ...state }),
      Flat: (state) => button({ label: "Flat", relief: "none", ...state }),
      Stock: (state) => button({ stock: "gtk-save", ...state }),
      "Toggle, off": (state) => toggleButton({ label: "Toggle", ...state }),
      "Toggle, on": (state) => toggleButton({ label: "Toggle", active: true, ...state }),
      "Toggle, mixed": (state) => toggleButton({ label: "Toggle", inconsistent: true, ...state }),
      "Flat toggle, on": (state) => toggleButton({ label: "Toggle", active: true, relief: "none", ...state }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
