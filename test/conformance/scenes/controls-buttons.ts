import {
  colorButton,
  fileChooserButton,
  fontButton,
  hbox,
  linkButton,
  scene,
  vbox,
  volumeButton,
  window,
} from "themeshot";

const FONTS = ["Sans Bold 9.5", "Monospace Oblique 10", "DejaVu Sans 10", "DejaVu Serif Bold Italic", "Unknown Bold 8"];

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 3 },
      hbox(
        { spacing: 3 },
        linkButton({ label: "_Link" }),
        linkButton({ label: "Visited", visited: true }),
        linkButton({ label: "Hovered", state: "prelight" }),
        linkButton({ label: "Pressed", state: "active" }),
        linkButton({ label: "Off", state: "insensitive" }),
        linkButton({ label: "Raised", relief: "normal", focused: true }),
      ),
      hbox(
        { spacing: 3 },
        colorButton(),
        colorButton({ color: "#3584e4", state: "active" }),
        colorButton({ color: "orange", opacity: 0.4 }),
        colorButton({ color: "#c01c28", state: "insensitive" }),
      ),
      hbox({ spacing: 3 }, ...FONTS.map((fontName) => fontButton({ fontName }))),
      hbox(
        { spacing: 3 },
        fontButton({ state: "prelight" }),
        fontButton({ fontName: "Serif Italic 16", useFont: true, showSize: false }),
        fontButton({ fontName: "Serif Bold 16", useFont: true, useSize: true, showStyle: false }),
      ),
      hbox(
        { spacing: 3 },
        fileChooserButton(),
        fileChooserButton({ widthChars: 12, state: "insensitive" }),
        fileChooserButton({ action: "select-folder", widthRequest: 140 }),
        volumeButton({ value: 0.3, state: "prelight" }),
      ),
    ),
  ),
);
