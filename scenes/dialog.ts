import { button, checkButton, dialog, entry, label, scene, table } from "themeshot";

function field(topAttach: number, title: string, text: string) {
  return [
    label({ label: title, useUnderline: true, xalign: 0, pack: { topAttach, xOptions: ["fill"] } }),
    entry({ text, pack: { leftAttach: 1, topAttach } }),
  ];
}

export default scene(
  dialog(
    {
      borderWidth: 5,
      hasSeparator: true,
      buttons: [
        button({ stock: "gtk-help", canDefault: true, pack: { secondary: true } }),
        button({ stock: "gtk-cancel", canDefault: true }),
        button({ stock: "gtk-save", default: true }),
      ],
    },
    table(
      { borderWidth: 6, rowSpacing: 6, columnSpacing: 12 },
      ...field(0, "_Name:", "notes.txt"),
      ...field(1, "_Folder:", "Documents"),
      checkButton({ label: "Keep a _backup", active: true, pack: { leftAttach: 1, topAttach: 2 } }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
