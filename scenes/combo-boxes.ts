import {
  comboBox,
  comboBoxEntry,
  comboBoxText,
  fromColumn,
  iconCell,
  scene,
  stateGrid,
  textCell,
  window,
} from "themeshot";

const items = ["Apple", "Cherry"];

export default scene(
  window(
    { borderWidth: 10 },
    stateGrid({
      Text: (props) => comboBoxText({ items, active: 0, ...props }),
      Cells: (props) =>
        comboBox(
          { rows: [["Music"]], active: 0, ...props },
          iconCell({ file: "pictures/folder-small.xpm" }),
          textCell({ text: fromColumn(0), xpad: 4 }),
        ),
      "No frame": (props) => comboBoxText({ items, active: 1, hasFrame: false, ...props }),
      "Has entry": (props) => comboBoxText({ items, active: 0, hasEntry: true, widthRequest: 110, ...props }),
      "Combo entry": (props) => comboBoxEntry({ items, active: 1, widthRequest: 110, ...props }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
