import { button, type EntryProps, entry, hbox, scene, searchEntry, stateGrid, window } from "themeshot/gtk3";

const short = (props: EntryProps) => entry({ widthChars: 10, text: "Text", hexpand: true, ...props });

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Plain: short,
        Selection: (state) => short({ text: "Some text", selection: [0, 4], ...state }),
        Placeholder: (state) => short({ text: "", placeholderText: "Name", ...state }),
        Icons: (state) =>
          short({
            primaryIconName: "edit-find-symbolic",
            secondaryIconName: "edit-clear-symbolic",
            part: "secondary-icon",
            ...state,
          }),
        Search: (state) => searchEntry({ widthChars: 10, text: "Text", ...state }),
        Password: (state) => short({ visibility: false, ...state }),
        Progress: (state) => short({ progressFraction: 0.6, ...state }),
        "No frame": (state) => short({ hasFrame: false, ...state }),
        Warning: (state) => short({ cssClasses: ["warning"], ...state }),
        Error: (state) => short({ cssClasses: ["error"], ...state }),
        Linked: (state) =>
          hbox({ cssClasses: ["linked"] }, short({ widthChars: 5, ...state }), button({ label: "Go" })),
      },
      { states: ["normal", "hover", "focused", "disabled"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
