import { progressBar, scene, statusbar, vbox, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 12, widthRequest: 360 },
    vbox(
      { spacing: 12 },
      statusbar({ message: "Ready" }),
      statusbar({ message: "Without a grip", hasResizeGrip: false }),
      statusbar({ message: "Loading…" }, progressBar({ fraction: 0.4, widthRequest: 100, pack: { expand: false } })),
      statusbar({ message: "Insensitive", state: "insensitive" }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
