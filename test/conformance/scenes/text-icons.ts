import { fileURLToPath } from "node:url";
import { calendar, type EntryProps, entry, hbox, scene, spinButton, vbox, window } from "themeshot";

const fixture = (name: string) => ({
  file: fileURLToPath(new URL(`../../graphics/images/fixtures/${name}`, import.meta.url)),
});
const SMALL = fixture("palette-4-alpha.png");
const LARGE = fixture("rgb-large.png");

const CASES: EntryProps[] = [
  { primaryIcon: SMALL },
  { secondaryIcon: LARGE },
  { primaryIcon: SMALL, secondaryIcon: SMALL, progressFraction: 0.95, focused: true },
  { primaryIcon: SMALL, secondaryIcon: SMALL, state: "prelight", part: "secondary-icon" },
  { primaryIcon: { ...SMALL, sensitive: false }, secondaryIcon: SMALL },
  { primaryIcon: SMALL, sensitive: false },
  { primaryIcon: SMALL, secondaryIcon: LARGE, widthChars: 0 },
];

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 4 },
      vbox({ spacing: 2 }, ...CASES.map((props) => entry({ text: "With icons", ...props }))),
      vbox({}, spinButton({ value: 5, secondaryIcon: SMALL }), calendar({ state: "prelight", part: "previous-month" })),
    ),
  ),
);
