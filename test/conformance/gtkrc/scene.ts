import {
  button,
  checkButton,
  entry,
  hbox,
  image,
  label,
  menuBar,
  menuItem,
  scene,
  vbox,
  window,
} from "../../../harness/app/index.ts";

const ICONS = [
  { id: "back", stock: "gtk-go-back", size: "gtk-menu" },
  { id: "dim-back", stock: "gtk-go-back", size: "gtk-button", sensitive: false },
  { id: "open", stock: "gtk-open", size: "gtk-button" },
  { id: "lit-open", stock: "gtk-open", size: "gtk-dialog", state: "prelight" },
  { id: "mine", stock: "my-icon", size: "gtk-menu" },
] as const;

/** The names and the nesting that the generated patterns aim at. */
export const SCENE = scene(
  window(
    { name: "main" },
    vbox(
      {},
      menuBar({}, menuItem({ label: "File" })),
      entry({ id: "search", name: "search" }),
      hbox(
        { name: "row" },
        button({ name: "ok", label: "OK" }),
        checkButton({ label: "On" }),
        label({ label: "Text" }),
      ),
      hbox({}, ...ICONS.map((icon) => image({ ...icon, pack: { expand: false } }))),
    ),
  ),
);
