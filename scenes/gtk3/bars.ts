import {
  actionBar,
  button,
  infoBar,
  label,
  scene,
  searchBar,
  searchEntry,
  statusbar,
  vbox,
  window,
} from "themeshot/gtk3";

const infoBars = (["info", "question", "warning", "error", "other"] as const).map((messageType) =>
  infoBar(
    {
      messageType,
      showCloseButton: true,
      buttons: [button({ label: "Undo" }), button({ label: "Hover", state: "hover" })],
    },
    label({ label: `A message, ${messageType}, with <a href="about:blank">a link</a>`, useMarkup: true }),
  ),
);

export default scene(
  window(
    {},
    vbox(
      { spacing: 6 },
      searchBar({ showCloseButton: true }, searchEntry({ text: "Search" })),
      ...infoBars,
      actionBar(
        { center: label({ label: "2 selected" }) },
        button({ label: "Move" }),
        button({ label: "Delete", cssClasses: ["destructive-action"], pack: { packType: "end" } }),
      ),
      statusbar({ text: "Ready" }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
