import { type EntryProps, entry, type GridRow, scene, stateGrid, window } from "themeshot";

const ICON = { file: "pictures/folder-small.xpm" };

const field =
  (props: EntryProps): GridRow =>
  (state) =>
    entry({ text: "Some text", widthChars: 14, ...props, ...state });

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Plain: field({ cursor: 4 }),
        Selection: (state) => field(state.state ? {} : { selection: [5, -1] })(state),
        Hidden: field({ visibility: false }),
        Icons: field({ primaryIcon: ICON, secondaryIcon: { ...ICON, sensitive: false } }),
        Progress: field({ progressFraction: 0.4 }),
        "No frame": field({ hasFrame: false }),
      },
      { states: ["normal", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
