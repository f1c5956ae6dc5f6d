import {
  cellView,
  comboBox,
  comboBoxEntry,
  comboBoxText,
  fromColumn,
  iconCell,
  progressCell,
  scene,
  stateGrid,
  textCell,
  toggleCell,
  window,
} from "themeshot";

const items = ["Apple", "Blackcurrant"];
const rows = [
  [true, "One", true],
  [false, "Twenty\nthree", false],
];
const cells = () => [
  iconCell({ file: "lists-dot.xpm", visible: fromColumn(0) }),
  textCell({ text: fromColumn(1) }),
  toggleCell({ active: fromColumn(2) }),
];

function looks(name: string) {
  const base = { name, pack: { xOptions: [], yOptions: [] } };
  return {
    [name]: (props) => comboBoxText({ ...base, items, active: 0, ...props }),
    [`${name} cells`]: (props) => comboBox({ ...base, rows, active: 0, borderWidth: 2, ...props }, ...cells()),
    [`${name} bare`]: (props) => comboBoxText({ ...base, items, hasFrame: false, ...props }),
    [`${name} empty`]: (props) => comboBox({ ...base, ...props }),
    [`${name} entry`]: (props) => comboBoxEntry({ ...base, items, active: 1, widthRequest: 110, ...props }),
    [`${name} has entry`]: (props) =>
      comboBoxText({
        ...base,
        items,
        hasEntry: true,
        active: 0,
        hasFrame: false,
        widthRequest: 70,
        heightRequest: 41,
        borderWidth: 1,
        ...props,
      }),
    [`${name} off`]: (props) =>
      comboBoxText({
        ...base,
        items,
        active: 0,
        buttonSensitivity: "off",
        widthRequest: 20,
        heightRequest: 9,
        ...props,
      }),
  };
}

export default scene(
  window(
    {},
    stateGrid({
      ...looks("menu"),
      ...looks("list"),
      view: (props) =>
        cellView({ background: "#fe9", ...props }, textCell({ text: "Cell" }), progressCell({ value: 30 })),
    }),
  ),
);
