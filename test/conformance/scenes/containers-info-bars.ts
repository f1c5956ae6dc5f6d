import { button, infoBar, label, scene, vbox, window } from "themeshot";

const TYPES = ["info", "warning", "question", "error", "other"] as const;

export default scene(
  window(
    {},
    vbox(
      { spacing: 4 },
      ...TYPES.map((messageType, index) =>
        infoBar(
          {
            messageType,
            borderWidth: index,
            buttons: ["Yes", "No"].slice(index).map((text) => button({ label: text })),
          },
          label({ label: "A message" }),
          label({ label: messageType }),
        ),
      ),
    ),
  ),
);
