import {
  comboBoxEntry,
  drawingArea,
  entry,
  eventBox,
  hbox,
  label,
  layout,
  notebook,
  progressBar,
  scene,
  scrolledWindow,
  spinButton,
  vbox,
  viewport,
  window,
} from "themeshot";

// These paint a background of their own, which many themes match to that of the page.
const controls = () => [
  entry({ text: "Text", widthChars: 5 }),
  spinButton({ value: 5 }),
  comboBoxEntry({ items: ["Item"], active: 0, widthRequest: 84 }),
  progressBar({ fraction: 0.4, widthRequest: 48 }),
];

const areas = [
  scrolledWindow(
    { hscrollbarPolicy: "never", vscrollbarPolicy: "never" },
    viewport({ shadowType: "none" }, label({ label: "Viewport" })),
  ),
  layout({ widthRequest: 32 }),
  drawingArea({ widthRequest: 32 }),
];

const content = vbox(
  { borderWidth: 6, spacing: 6 },
  hbox({ spacing: 6 }, ...controls()),
  eventBox({}, hbox({ spacing: 6, borderWidth: 3 }, ...controls())),
  hbox({ spacing: 6 }, ...areas),
);

export default scene(window({ borderWidth: 6 }, notebook({}, { tab: "Page", content })));
