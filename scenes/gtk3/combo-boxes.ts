import { comboBox, comboBoxText, fromColumn, hbox, iconCell, scene, stateGrid, textCell, window } from "themeshot/gtk3";

const items = ["Apple", "Pear"];
const rows = [["folder-symbolic", "Folder"]];

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Text: (state) => comboBoxText({ items, active: 0, ...state }),
        Cells: (state) =>
          comboBox(
            { rows, active: 0, ...state },
            iconCell({ iconName: fromColumn(0) }),
            textCell({ text: fromColumn(1) }),
          ),
        Entry: (state) => comboBoxText({ items, active: 1, hasEntry: true, ...state }),
        Linked: (state) =>
          hbox(
            { cssClasses: ["linked"], homogeneous: true },
            comboBoxText({ items, active: 0, ...state }),
            comboBoxText({ items, active: 1 }),
          ),
      },
      { states: ["normal", "hover", "active", "disabled"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
