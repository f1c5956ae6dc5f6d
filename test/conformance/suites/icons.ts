// The size of each of GTK's stock icons, and icons that a theme takes from a real icon theme.
import { join } from "node:path";
import { hbox, image, scene, vbox, window } from "../../../harness/app/index.ts";
import { ICON_NAMES } from "../../../harness/toolkits/common/icons/stock-names.ts";
import { folderWith } from "../../support/render.ts";
import { compare, figures } from "../compare.ts";

const SIZES = ["gtk-menu", "gtk-small-toolbar", "gtk-large-toolbar", "gtk-button", "gtk-dnd", "gtk-dialog"];
/** GTK uses a picture unscaled when it has one of nearly the size. */
const ODD_SIDES = [
  [12, 14, 15, 17, 18, 19],
  [21, 22, 23, 25, 26, 27],
  [30, 31, 34, 46, 47, 50],
];
const STOCK = "ok cancel close add open go-back dnd dialog-info dialog-error media-play missing-image".split(" ");
/** None of these is among GTK's own icons, which it would prefer. */
const NAMES = [
  "user-trash",
  "computer",
  "user-bookmarks",
  "folder-music",
  "printer",
  "audio-x-generic",
  "edit-find-symbolic",
];

function grid(name, ids, state) {
  const row = (stock) => hbox({}, ...SIZES.map((size) => image({ stock, size, state, pack: { expand: false } })));
  return { name, scene: scene(window({}, vbox({}, ...ids.map(row)))) };
}

export default async function icons() {
  const stockSizes = await compare({
    theme: "Raleigh",
    scenes: [
      grid(
        "stock",
        STOCK.map((id) => `gtk-${id}`),
      ),
    ],
    pixels: false,
  });
  const everyId = Object.keys(ICON_NAMES).map((id) => `gtk-${id}`);
  for (const sides of ODD_SIDES) {
    const gtkrc = `gtk-icon-sizes = "${SIZES.map((size, at) => `${size}=${sides[at]},${sides[at]}`).join(":")}"`;
    const quarters = [0, 1, 2, 3].map((part) =>
      grid(
        `stock-${sides[0]}-${part}`,
        everyId.filter((_, at) => at % 4 === part),
      ),
    );
    stockSizes.push(
      ...(await compare({ theme: join(folderWith({ gtkrc }), "gtkrc"), scenes: quarters, pixels: false })),
    );
  }
  const sources = NAMES.map((name) => `stock["my-${name}"] = { { @"${name}" } }`).join("\n");
  const theme = join(folderWith({ gtkrc: `style "icons" { ${sources} }\nwidget "*" style "icons"` }), "gtkrc");
  const scenes = ["normal", "prelight", "insensitive"].map((state) =>
    grid(
      state,
      NAMES.map((name) => `my-${name}`),
      state,
    ),
  );
  // Debian's GTK falls back on the Adwaita icon theme.
  const themed = await compare({ theme, scenes, iconTheme: "Adwaita" });
  return [
    ...figures("GTK's stock icons", stockSizes, { layout: 1 }),
    ...figures("an icon theme", themed, { layout: 1, pixels: 0.99 }),
  ];
}
