import { arrow, button, drawingArea, hbox, progressBar, scene, spinner, statusbar, vbox, window } from "themeshot";

const ARROWS = ["up", "down", "left", "right", "none"] as const;
const pack = { expand: false };

export default scene(
  window(
    { widthRequest: 300 },
    vbox(
      { spacing: 3 },
      hbox(
        {},
        ...ARROWS.map((arrowType) => arrow({ arrowType })),
        arrow({ xalign: 0.2, yalign: 1, xpad: 3, ypad: 2, shadowType: "etched-in", state: "active" }),
        arrow({ state: "prelight", shadowType: "in" }),
        arrow({ state: "insensitive" }),
      ),
      hbox(
        { spacing: 3 },
        spinner({ widthRequest: 32, heightRequest: 32, pack }),
        spinner({ widthRequest: 21, state: "insensitive", pack }),
        drawingArea({ name: "canvas" }),
        drawingArea({ state: "selected" }),
        drawingArea({ state: "insensitive" }),
      ),
      statusbar(),
      statusbar({ message: "A message that is too long for the status bar, and so is cut" }),
      statusbar({ message: "No grip", hasResizeGrip: false, borderWidth: 2 }),
      statusbar({ message: "Off", state: "insensitive", heightRequest: 14 }),
      statusbar({ message: "Busy" }, progressBar({ fraction: 0.5, pack })),
      statusbar({ spacing: 5 }, button({ label: "_Stop", pack })),
    ),
  ),
);
