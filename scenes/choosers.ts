import { colorButton, fileChooserButton, fontButton, linkButton, scene, stateGrid, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Link: (state) => linkButton({ label: "Home page", ...state }),
      "Visited link": (state) => linkButton({ label: "Home page", visited: true, ...state }),
      Colour: (state) => colorButton({ color: "#3584e4", ...state }),
      Translucent: (state) => colorButton({ color: "#3584e4", opacity: 0.5, ...state }),
      Font: (state) => fontButton({ fontName: "Serif 12", ...state }),
      File: (state) => fileChooserButton({ widthChars: 7, ...state }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
