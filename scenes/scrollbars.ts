import { hbox, hscrollbar, type ScrollbarProps, scene, stateGrid, vscrollbar, window } from "themeshot";

const across = (props: ScrollbarProps) => hscrollbar({ value: 30, widthRequest: 130, ...props });

const upright = (state: ScrollbarProps) =>
  hbox(
    { homogeneous: true, heightRequest: 130 },
    ...(["slider", "backward", "forward"] as const).map((part) => vscrollbar({ value: 30, part, ...state })),
  );

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Slider: across,
        Backward: (state) => across({ part: "backward", ...state }),
        Forward: (state) => across({ part: "forward", ...state }),
        "At the start": (state) => across({ value: 0, ...state }),
        "At the end": (state) => across({ value: 75, ...state }),
        "All in view": (state) => across({ value: 0, pageSize: 100, ...state }),
        Upright: upright,
      },
      { states: ["normal", "prelight", "active", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
