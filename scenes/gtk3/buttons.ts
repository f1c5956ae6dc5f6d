import { button, linkButton, scene, stateGrid, toggleButton, window } from "themeshot/gtk3";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Plain: (state) => button({ label: "_Button", ...state }),
      Default: (state) => button({ label: "Default", default: true, ...state }),
      Flat: (state) => button({ label: "Flat", relief: "none", ...state }),
      Suggested: (state) => button({ label: "Send", cssClasses: ["suggested-action"], ...state }),
      Destructive: (state) => button({ label: "Delete", cssClasses: ["destructive-action"], ...state }),
      "With an icon": (state) => button({ label: "Open", iconName: "document-open-symbolic", ...state }),
      "Toggle, on": (state) => toggleButton({ label: "Toggle", active: true, ...state }),
      "Flat toggle, on": (state) => toggleButton({ label: "Toggle", active: true, relief: "none", ...state }),
      Link: (state) => linkButton({ label: "Link", ...state }),
      Visited: (state) => linkButton({ label: "Link", visited: true, ...state }),
    }),
  ),
);
