import { scene, spinButton, stateGrid, window } from "themeshot/gtk3";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Spin: (state) => spinButton({ value: 42, part: "up", ...state }),
      "At its limit": (state) => spinButton({ value: 100, part: "down", ...state }),
      Vertical: (state) => spinButton({ value: 42, orientation: "vertical", halign: "start", part: "up", ...state }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
