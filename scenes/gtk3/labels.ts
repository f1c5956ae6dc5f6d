import { hbox, image, label, scene, separator, stateGrid, textView, window } from "themeshot/gtk3";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Plain: (state) => label({ label: "Text", ...state }),
        Dim: (state) => label({ label: "Text", cssClasses: ["dim-label"], ...state }),
        Heading: (state) => label({ label: "Text", cssClasses: ["heading"], ...state }),
        Link: (state) => label({ label: 'With <a href="about:blank">a link</a>', useMarkup: true, ...state }),
        Selection: (state) => label({ label: "Some text", selection: [0, 4], ...state }),
        Images: (state) =>
          hbox(
            { spacing: 6 },
            image({ iconName: "edit-find-symbolic", ...state }),
            separator({ orientation: "vertical" }),
            image({ iconName: "folder", iconSize: "dnd", ...state }),
          ),
        Separator: (state) => separator({ valign: "center", ...state }),
        "Text view": (state) =>
          textView({ text: "Some text\nin two lines", selection: [0, 4], widthRequest: 120, ...state }),
        Monospace: (state) => textView({ text: "x = 1", monospace: true, ...state }),
      },
      { states: ["normal", "focused", "disabled"] },
    ),
  ),
);
