import { button, hbox, label, layout, scene, scrolledWindow, vbox, viewport, window } from "themeshot";

const POLICIES = ["always", "automatic", "never"] as const;
const CORNERS = ["top-left", "bottom-left", "top-right", "bottom-right"] as const;
const content = (xpad, ypad) => viewport({ shadowType: "none" }, label({ label: "Content", xpad, ypad }));
const row = (...children) => hbox({ spacing: 5, heightRequest: 90 }, ...children);
const automatic = { hscrollbarPolicy: "automatic", vscrollbarPolicy: "automatic", shadowType: "in" } as const;

export default scene(
  window(
    { borderWidth: 5, defaultWidth: 480 },
    vbox(
      { spacing: 5 },
      ...POLICIES.map((hscrollbarPolicy) =>
        row(
          ...POLICIES.map((vscrollbarPolicy) =>
            scrolledWindow({ hscrollbarPolicy, vscrollbarPolicy, shadowType: "in" }, content(60, 30)),
          ),
        ),
      ),
      row(
        ...CORNERS.map((windowPlacement) =>
          scrolledWindow({ windowPlacement, shadowType: "etched-in", borderWidth: 2 }, content(60, 60)),
        ),
      ),
      row(
        scrolledWindow(automatic, content(0, 0)),
        scrolledWindow(automatic),
        scrolledWindow(automatic, layout({ width: 300, height: 40 }, button({ label: "Far", pack: { x: 60, y: 9 } }))),
        viewport({ borderWidth: 4 }, label({ label: "Bare" })),
      ),
    ),
  ),
);
