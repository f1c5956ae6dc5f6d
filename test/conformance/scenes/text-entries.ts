import { type EntryProps, entry, hbox, type SpinButtonProps, scene, spinButton, vbox, window } from "themeshot";

const LONG = "A text that is much too long to fit in its entry";

const TEXTS: EntryProps[] = [
  { text: "Selected text", selection: [2, 8], focused: true },
  { text: "Selected text", selection: [9, -1] },
  { text: LONG, cursor: -1, focused: true },
  { text: "abc שלום", cursor: 4, focused: true },
  { text: "שלום עולם ארוך מאוד מאוד מאוד מאוד" },
  { text: "12345", focused: true },
  { text: "office", cursor: 2, focused: true },
  { text: "Overwrite", cursor: 1, overwriteMode: true, focused: true },
  { text: "End", cursor: -1, overwriteMode: true, focused: true },
  { text: "secret", visibility: false },
  { text: "secret", visibility: false, invisibleChar: "#" },
  { text: "日本語 and\na break" },
];

const FRAMES: EntryProps[] = [
  { text: "Right", xalign: 1 },
  { text: "Middle", xalign: 0.5, widthChars: 9, pack: { fill: false } },
  { text: "No frame", hasFrame: false },
  { text: "Etched", shadowType: "etched-in", heightRequest: 41 },
  { text: "Short", heightRequest: 14 },
  { text: "Hovered", state: "prelight" },
  { text: "Disabled", state: "insensitive", progressFraction: 0.3 },
  { text: "Half of the way there", progressFraction: 0.5 },
  { text: "Focused progress", progressFraction: 0.4, focused: true },
];

const SPINS: SpinButtonProps[] = [
  { value: 0 },
  { value: 100, focused: true },
  { value: 100, wrap: true, state: "prelight", part: "up" },
  { value: 50, state: "prelight", part: "down" },
  { value: 50, state: "active", part: "up" },
  { value: 50, state: "active", part: "down" },
  { value: 50, state: "prelight" },
  { value: -2.125, lower: -1e6, digits: 2, xalign: 1 },
  { value: 7, sensitive: false, widthChars: 2 },
  { value: 7, hasFrame: false, heightRequest: 40 },
];

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 6 },
      vbox({ spacing: 2 }, ...TEXTS.map((props) => entry(props))),
      vbox({ spacing: 2 }, ...FRAMES.map((props) => entry(props))),
      vbox({ spacing: 2 }, ...SPINS.map((props) => spinButton(props))),
    ),
  ),
);
