import { hbox, levelBar, progressBar, scene, spinner, stateGrid, window } from "themeshot/gtk3";

const wide = { widthRequest: 180, valign: "center" } as const;

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Empty: (state) => progressBar({ ...wide, ...state }),
        Half: (state) => progressBar({ fraction: 0.5, ...wide, ...state }),
        Full: (state) => progressBar({ fraction: 1, ...wide, ...state }),
        Text: (state) => progressBar({ fraction: 0.3, showText: true, ...wide, ...state }),
        "On screen": (state) => progressBar({ fraction: 0.5, cssClasses: ["osd"], ...wide, ...state }),
        "Level, low": (state) => levelBar({ value: 0.2, ...wide, ...state }),
        "Level, high": (state) => levelBar({ value: 0.6, ...wide, ...state }),
        "Level, full": (state) => levelBar({ value: 1, ...wide, ...state }),
        Blocks: (state) => levelBar({ mode: "discrete", maxValue: 5, value: 2, ...wide, ...state }),
        Vertical: (state) =>
          hbox(
            { spacing: 18, heightRequest: 90 },
            progressBar({ fraction: 0.5, orientation: "vertical", ...state }),
            progressBar({ fraction: 0.5, orientation: "vertical", inverted: true, ...state }),
            levelBar({ value: 0.6, orientation: "vertical", ...state }),
          ),
        Spinner: (state) => spinner({ active: true, halign: "start", ...state }),
      },
      { states: ["normal", "disabled"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
