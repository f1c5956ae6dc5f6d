import { fromColumn, type GridRow, iconCell, iconView, scene, stateGrid, textCell, window } from "themeshot";

const rows = [["Home"], { values: ["Music"], selected: true }, ["Videos"]];

const folders: GridRow = (props) =>
  iconView(
    { rows, columns: 3, widthRequest: 230, heightRequest: 82, ...props },
    iconCell({ file: "pictures/folder.xpm", followState: true }),
    textCell({ text: fromColumn(0), xalign: 0.5 }),
  );

export default scene(
  window(
    { borderWidth: 10 },
    stateGrid({ Icons: folders }, { states: ["normal", "focused", "insensitive"], transposed: true }),
  ),
  { directions: ["ltr", "rtl"] },
);
