import {
  column,
  fromColumn,
  iconCell,
  progressCell,
  scene,
  spinnerCell,
  textCell,
  toggleCell,
  treeView,
  vbox,
  window,
} from "themeshot";

const rows = [
  ["Short", "<b>Bold</b> and <span foreground='red'>red</span>", 0, true, 700, "#08f", 1.5],
  { values: ["Some longer words", "<i>Slanted</i>", 37, false, 400, undefined, 0.25], selected: true },
  [undefined, "שלום", 100, true, 400, "#cfc", 1],
];
const text = fromColumn(0);
const value = fromColumn(2);
const active = fromColumn(3);

function table(props, ...cells) {
  return treeView({ rows, ...props }, ...cells.map((cell) => column({}, cell)));
}

export default scene(
  window(
    {},
    vbox(
      { spacing: 4 },
      table(
        { focused: true },
        textCell({ text, editable: true, xalign: 0.3, weight: fromColumn(4), foreground: fromColumn(5) }),
        textCell({ markup: fromColumn(1), underline: "single", yalign: 1 }),
        textCell({ text, ellipsize: "end", widthChars: 8, background: fromColumn(5) }),
        textCell({ text, wrapWidth: 70, wrapMode: "word", alignment: "center" }),
        textCell({ text: fromColumn(6), xalign: 1, sensitive: active, cellBackground: "#fcc" }),
        textCell({ text: value, scale: fromColumn(6), strikethrough: active, font: "Serif Italic" }),
        textCell({ text: active, width: 20, xpad: 5, visible: active, rise: 3000 }),
      ),
      table(
        { headersVisible: false },
        toggleCell({ active, radio: true }),
        toggleCell({ inconsistent: true, indicatorSize: 20, xpad: 0 }),
        toggleCell({ active, activatable: false, yalign: 0 }),
        toggleCell({ active, sensitive: false, width: 40, xalign: 0.2 }),
        iconCell({ file: "lists-dot.xpm", sensitive: active, xpad: 3 }),
        spinnerCell({ active, pulse: 3 }),
        progressCell({ value, width: 90, ypad: 3, xpad: 2 }),
        progressCell({ value, text, orientation: "right-to-left", textXalign: 0.1, textYalign: 1 }),
        progressCell({ value, orientation: "bottom-to-top" }),
        progressCell({ value, orientation: "top-to-bottom" }),
        progressCell({ pulse: value }),
        progressCell(),
      ),
    ),
  ),
);
