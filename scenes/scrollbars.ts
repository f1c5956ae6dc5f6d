import { hscrollbar, type ScrollbarProps, scene, stateGrid, vbox, vscrollbar, window } from "themeshot";

const states = ["normal", "prelight", "active", "insensitive"] as const;
const across = (props: ScrollbarProps) => hscrollbar({ value: 30, widthRequest: 130, ...props });
const down = (props: ScrollbarProps) => vscrollbar({ value: 30, heightRequest: 110, ...props });

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 12 },
      stateGrid(
        {
          Slider: across,
          Backward: (state) => across({ part: "backward", ...state }),
          Forward: (state) => across({ part: "forward", ...state }),
          "At the start": (state) => across({ value: 0, ...state }),
          "At the end": (state) => across({ value: 75, ...state }),
          "All in view": (state) => across({ value: 0, pageSize: 100, ...state }),
          "Slider, upright": down,
          "Backward, upright": (state) => down({ part: "backward", ...state }),
          "Forward, upright": (state) => down({ part: "forward", ...state }),
        },
        { states },
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
