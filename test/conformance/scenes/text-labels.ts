import { hbox, type LabelProps, label, scene, vbox, window } from "themeshot";

const LONG =
  "A label that is long enough to wrap over several lines, with a well-known extraordinarily long word in it.";
const LINES = "First line\nThe second, longer line\n\nLast";

const WRAPPED: LabelProps[] = [
  {},
  { justify: "fill" },
  { justify: "center", widthChars: 30 },
  { justify: "right", widthRequest: 200, xpad: 6 },
  { wrapMode: "char", widthRequest: 170 },
  { wrapMode: "word-char", widthRequest: 70, label: "An extraordinarily long word" },
  { maxWidthChars: 20 },
  { label: "שלום עולם, זהו משפט ארוך מספיק כדי להישבר", widthRequest: 150 },
];

const SINGLE: LabelProps[] = [
  { label: LONG, ellipsize: "start" },
  { label: LONG, ellipsize: "middle", xpad: 10 },
  { label: LINES, ellipsize: "end", maxWidthChars: 8, pack: { fill: false } },
  { markup: `small <big><big>${LONG}</big></big>`, ellipsize: "end" },
  { label: "Fits", ellipsize: "end", xalign: 0.8, widthChars: 25 },
  { label: LINES, justify: "center", xalign: 0.2 },
  { label: LINES, justify: "right", heightRequest: 30 },
  { label: "One\nline", singleLineMode: true },
  { label: "_Open a _big __file, jump_y_", useUnderline: true },
  { markup: "<b>_Bold</b> of_fice", useUnderline: true },
  { label: "Pattern of marks", pattern: "___     __" },
  { markup: "_Off <span color='blue'>and blue</span>", useUnderline: true, state: "insensitive" },
  { markup: "<a href='a:'>The manual</a> or <a href='b:'>this</a>", focused: true },
  { label: "Two lines\nselected", selection: [4, 13], focused: true },
  { label: "abc שלום", selectable: true, cursor: 4, focused: true },
  { markup: "Bad <b>markup" },
];

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 8 },
      vbox({ spacing: 4 }, ...WRAPPED.map((props) => label({ label: LONG, wrap: true, ...props }))),
      vbox({ spacing: 2 }, ...SINGLE.map((props) => label(props))),
      vbox({}, ...[90, 180, 270, 30, 200].map((angle) => label({ label: "_Turned text", useUnderline: true, angle }))),
    ),
  ),
);
