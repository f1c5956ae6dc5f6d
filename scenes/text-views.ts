import { type GridRow, scene, scrolledWindow, stateGrid, type TextViewProps, textView, window } from "themeshot";

const view =
  (props: TextViewProps): GridRow =>
  (state) =>
    scrolledWindow(
      {
        shadowType: "in",
        hscrollbarPolicy: "never",
        vscrollbarPolicy: "automatic",
        widthRequest: 150,
        heightRequest: 64,
      },
      textView({ text: "Two lines of text, wrapped at words.", wrapMode: "word", leftMargin: 3, ...props, ...state }),
    );

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      { Plain: view({}), Selection: (state) => view(state.state ? {} : { selection: [4, 26] })(state) },
      { states: ["normal", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
