import { button, hbox, hbuttonBox, scene, vbox, vbuttonBox, window } from "themeshot";

const LAYOUTS = ["spread", "edge", "start", "end", "center"] as const;
const buttons = () => [
  button({ label: "A" }),
  button({ label: "Help", pack: { secondary: true } }),
  button({ label: "B" }),
];

export default scene(
  window(
    { defaultWidth: 531, defaultHeight: 600 },
    vbox(
      {},
      ...LAYOUTS.map((layoutStyle) =>
        hbuttonBox({ layoutStyle, spacing: 3, borderWidth: 2, pack: { expand: false } }, ...buttons()),
      ),
      hbuttonBox({ pack: { expand: false } }, button({ label: "Alone" })),
      hbuttonBox({ borderWidth: 3, pack: { expand: false } }),
      hbox({}, ...LAYOUTS.map((layoutStyle) => vbuttonBox({ layoutStyle, spacing: 5, borderWidth: 1 }, ...buttons()))),
    ),
  ),
);
