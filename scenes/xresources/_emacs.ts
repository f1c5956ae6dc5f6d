import type { EmacsItems, EmacsTextProps } from "themeshot";

export const TEXT: EmacsTextProps = {
  buffer: "greet.el",
  prompt: "Find file: ",
  lines: [
    [{ text: ";; Says hello.", face: "font-lock-comment-face" }],
    [
      "(",
      { text: "defun", face: "font-lock-keyword-face" },
      " ",
      { text: "greet", face: "font-lock-function-name-face" },
      " (name)",
    ],
    ["  (message ", { text: '"Hello, %s"', face: "font-lock-string-face" }, " ", { text: "name))", cursor: true }],
    "",
    [
      { text: "region", face: "region" },
      " ",
      { text: "highlight", face: "highlight" },
      " ",
      { text: "bold", face: "bold" },
    ],
  ],
};

export const ITEMS: EmacsItems = [
  { label: "Visit New File...", keys: "C-x C-f", highlighted: true },
  { label: "Save", keys: "C-x C-s", enabled: false },
  "--",
  { label: "Auto Fill", button: "toggle", selected: true },
  { label: "Read Only", button: "toggle" },
  { label: "Wrap at Window Edge", button: "radio", selected: true },
  { label: "Truncate Long Lines", button: "radio" },
  { label: "Print", items: ["Print Buffer"] },
];

export const MENUS: readonly string[] = ["File", "Edit", "Options", "Buffers", "Tools", "Help"];

export const OPEN_MENUS: EmacsItems = [{ label: "File", highlighted: true, items: ITEMS }, ...MENUS.slice(1)];
