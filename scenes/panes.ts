import { expander, frame, hpaned, label, scene, stateGrid, vpaned, window } from "themeshot";

const pane = (text: string) => frame({ shadowType: "in" }, label({ label: text, xpad: 8, ypad: 8 }));

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        "Side by side": (state) => hpaned({ part: "handle", ...state }, pane("One"), pane("Two")),
        Stacked: (state) => vpaned({ part: "handle", ...state }, pane("One"), pane("Two")),
        Collapsed: (state) => expander({ label: "Details", part: "header", ...state }, pane("Hidden")),
        Expanded: (state) => expander({ label: "Details", expanded: true, part: "header", ...state }, pane("Shown")),
      },
      { states: ["normal", "prelight", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
