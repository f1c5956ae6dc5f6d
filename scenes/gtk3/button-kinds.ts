import {
  button,
  colorButton,
  fileChooserButton,
  fontButton,
  hbox,
  lockButton,
  menuButton,
  scene,
  stateGrid,
  toggleButton,
  vbox,
  volumeButton,
  window,
} from "themeshot/gtk3";

const LINKED = { cssClasses: ["linked"] };

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Icons: (state) =>
          hbox(
            { spacing: 6 },
            button({ iconName: "edit-find-symbolic", ...state }),
            button({ iconName: "list-add-symbolic", cssClasses: ["circular"], ...state }),
            button({ iconName: "window-close-symbolic", cssClasses: ["osd"], ...state }),
          ),
        Linked: (state) =>
          hbox(
            { ...LINKED, homogeneous: true },
            button({ label: "A" }),
            button({ label: "B", ...state }),
            toggleButton({ label: "C", active: true }),
          ),
        "Linked down": (state) => vbox(LINKED, button({ label: "First" }), button({ label: "Last", ...state })),
        Menus: (state) =>
          hbox(
            { spacing: 6 },
            menuButton(state),
            menuButton({ direction: "none", ...state }),
            volumeButton({ value: 0.6, ...state }),
          ),
        Colour: (state) =>
          hbox(
            { spacing: 6, homogeneous: true },
            colorButton({ rgba: "#3465a4", ...state }),
            colorButton({ rgba: "rgba(252,233,79,0.6)", ...state }),
          ),
        Font: (state) => fontButton({ font: "Sans 12", ...state }),
        File: (state) => fileChooserButton(state),
        Lock: (state) => lockButton(state),
      },
      { states: ["normal", "hover", "active", "disabled"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
