import { aspectFrame, checkButton, eventBox, frame, handleBox, hbox, label, scene, vbox, window } from "themeshot";

const SIDES = ["left", "right", "top", "bottom"] as const;
const text = () => label({ label: "Inside", xpad: 14, ypad: 5 });
const row = (...children) => hbox({ spacing: 5 }, ...children);

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 5 },
      row(
        ...[0, 0.3, 0.5, 1].map((align) => frame({ label: "Title", labelXalign: align, labelYalign: align }, text())),
      ),
      row(
        frame(),
        frame({ label: "No child", borderWidth: 3 }),
        frame({ label: checkButton({ label: "Widget" }), shadowType: "in" }, text()),
        frame({ label: label({ label: "Hidden", visible: false }) }, text()),
        frame({ label: "Too long to fit", widthRequest: 50, pack: { expand: false } }, text()),
        frame({ label: "Off", state: "insensitive", shadowType: "out" }, text()),
      ),
      row(
        aspectFrame({ heightRequest: 70, label: "Own" }, text()),
        aspectFrame({ ratio: 0.8, xalign: 0.2 }, text()),
        aspectFrame({ ratio: 5, yalign: 1 }, text()),
      ),
      row(
        eventBox({ borderWidth: 3 }, text()),
        eventBox({ borderWidth: 3, visibleWindow: false }, text()),
        eventBox({ state: "prelight" }, text()),
        eventBox({ state: "insensitive" }, text()),
      ),
      row(
        ...SIDES.map((handlePosition) => handleBox({ handlePosition, borderWidth: 2 }, text())),
        handleBox({ shadowType: "etched-in", state: "insensitive" }),
      ),
    ),
  ),
);
