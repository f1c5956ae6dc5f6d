import { arrow, scene, stateGrid, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Up: (state) => arrow({ arrowType: "up", ...state }),
        Down: (state) => arrow({ arrowType: "down", ...state }),
        Back: (state) => arrow({ arrowType: "left", ...state }),
        Forward: (state) => arrow({ arrowType: "right", ...state }),
      },
      { states: ["normal", "prelight", "active", "selected", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
