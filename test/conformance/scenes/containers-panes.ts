import { button, expander, hbox, hpaned, label, scene, vbox, vpaned, window } from "themeshot";

const text = (pack = {}) => label({ label: "Pane", ypad: 4, pack });
const row = (...children) => hbox({ spacing: 5, homogeneous: true }, ...children);

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 5 },
      row(
        hpaned({ part: "handle", state: "prelight" }, text(), text()),
        hpaned({ state: "prelight", borderWidth: 3 }, text({ resize: true }), text({ resize: false })),
        hpaned({ focused: true }, text({ resize: true }), text()),
        hpaned({ state: "insensitive" }, text()),
      ),
      row(
        hpaned({ position: 0 }, text(), text()),
        hpaned({ position: 900 }, text(), text()),
        hpaned({ position: 900 }, text(), text({ shrink: false })),
        vpaned({ position: 3 }, text({ shrink: false }), text()),
      ),
      row(
        expander({ label: "_Lit", useUnderline: true, part: "header", state: "prelight", borderWidth: 2 }, text()),
        expander({ label: "<big>Open</big>", useMarkup: true, expanded: true, spacing: 7, state: "prelight" }, text()),
        expander({ label: button({ label: "Fill" }), labelFill: true, expanded: true }, text()),
        expander({ label: "Off", state: "insensitive" }, text()),
      ),
      row(
        expander({ expanded: true }, text()),
        expander({ label: "Cut short", widthRequest: 50, pack: { fill: false } }),
      ),
    ),
  ),
);
