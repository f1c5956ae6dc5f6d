import { type GridRow, scene, spinButton, stateGrid, window } from "themeshot";

const spin =
  (value: number, part: "up" | "down"): GridRow =>
  (state) =>
    spinButton({ value, part, widthChars: 5, ...state });

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({ "Up arrow": spin(42, "up"), "Down arrow": spin(42, "down"), "At the limit": spin(0, "up") }),
  ),
  { directions: ["ltr", "rtl"] },
);
