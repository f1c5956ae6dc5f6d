import { hbox, hscrollbar, type ScrollbarProps, scene, vbox, vscrollbar, window } from "themeshot";

const PARTS = ["slider", "backward", "secondary-forward", "secondary-backward", "forward"] as const;

const CASES: ScrollbarProps[] = [
  {},
  { value: 75 },
  { value: 33, pageSize: 1 },
  { pageSize: 100 },
  { upper: 0, pageSize: 0 },
  { lower: -7, upper: 13, pageSize: 9, value: -2.5 },
  { inverted: true },
  { value: 20, inverted: true, fillLevel: 50 },
  { value: 20, fillLevel: 100 },
  { lowerStepperSensitivity: "on", upperStepperSensitivity: "off" },
  { value: 40, state: "insensitive" },
  { value: 40, canFocus: true, focused: true },
  { state: "active", part: "backward" },
  ...PARTS.flatMap((part) => (["prelight", "active"] as const).map((state) => ({ value: 40, state, part }))),
];

const SQUEEZED = [
  [50, 30],
  [21, 9],
  [3, 2],
] as const;

const pack = { expand: false };
const across = vbox(
  { spacing: 2, widthRequest: 181 },
  ...CASES.map((props) => hscrollbar({ ...props, pack })),
  ...SQUEEZED.map(([widthRequest, heightRequest]) =>
    hbox({ pack }, hscrollbar({ value: 40, widthRequest, heightRequest, pack })),
  ),
);
const down = hbox(
  { spacing: 2 },
  ...CASES.map((props) => vscrollbar({ ...props, focused: false })),
  ...SQUEEZED.map(([heightRequest, widthRequest]) =>
    vbox({}, vscrollbar({ value: 40, widthRequest, heightRequest, pack })),
  ),
);

export default scene(window({ borderWidth: 5 }, hbox({ spacing: 4 }, across, down)));
