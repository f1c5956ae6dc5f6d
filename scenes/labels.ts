import { hbox, hseparator, label, scene, stateGrid, vbox, vseparator, window } from "themeshot";

const MARKUP = "<b>Bold</b> <i>italic</i> <tt>mono</tt>";

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 10 },
      stateGrid(
        {
          Plain: (state) => label({ label: "_Mnemonic", useUnderline: true, ...state }),
          Markup: (state) => label({ markup: MARKUP, ...state }),
          Link: (state) => label({ markup: 'See <a href="about:blank">the manual</a>', ...state }),
        },
        { states: ["normal", "prelight", "selected", "insensitive"] },
      ),
      label({ label: "Partly selected", selectable: true, selection: [7, -1], focused: true, xalign: 0 }),
      hseparator(),
      hbox(
        { spacing: 10 },
        label({ label: "A label long enough to wrap over more than one line.", wrap: true, widthRequest: 190 }),
        vseparator(),
        label({ label: "Cut short where the room runs out", ellipsize: "end" }),
        vseparator(),
        label({ label: "שלום, world" }),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
