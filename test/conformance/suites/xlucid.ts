// The Lucid frame, menu bar, pop-up menu and dialog beside Debian's emacs-lucid, on several resource files.
// With THEMESHOT_PICTURES set to a folder, both sides and their difference are written there.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { encodePng } from "../../../harness/images/encode-png.ts";
import { Renderer } from "../../../harness/render/renderer.ts";
import { emacsDialogScene, emacsFrameScene, emacsMenuScene } from "../../../harness/scene/api/emacs.ts";
import { placeScene } from "../../../harness/scene/load.ts";
import { ITEMS, MENUS, TEXT } from "../../../scenes/xresources/_emacs.ts";
import { figures, rasterizer } from "../compare.ts";
import { comparePixels } from "../pixels.ts";
import { HERE } from "../scenes.ts";
import { showInEmacs } from "../xresources/emacs.ts";
import { FOLDER } from "../xresources/tools.ts";

const FILES = [
  join(HERE, "../../themes/Ember/Ember.Xresources"),
  ...["wildcards", "classes", "faces"].map((name) => join(FOLDER, "fixtures", `${name}.Xresources`)),
];
const SIZE_SLACK = 2;
/** A colour counts once it fills this many pixels in a row: an area, an edge or a letter's stem, but no anti-aliasing. */
const SOLID_RUN = 8;
const TOOL_BAR = 36;

const SCENES = {
  frame: [emacsFrameScene, { ...TEXT, menus: MENUS }],
  popup: [emacsMenuScene, { title: "Buffer Menu", items: ITEMS }],
  dialog: [emacsDialogScene, { message: "Save file ~/notes.org?", buttons: ["Yes", "No", "Save All"] }],
};

function isWithin(x, y, [left, top, width, height]) {
  return x >= left && x < left + width && y >= top && y < top + height;
}

/** Each pixel of an area or an edge in Emacs's picture must have exactly that colour in ours. */
function colorFaults(real, ours, skipped) {
  const colorAt = ({ data, width }, x, y) =>
    Buffer.from(data.buffer, data.byteOffset + (y * width + x) * 4, 3).toString("hex");
  const faults = new Map();
  for (let y = 0; y < Math.min(real.height, ours.height); y++) {
    for (let x = 0, run = 0; x < Math.min(real.width, ours.width); x++) {
      const color = colorAt(real, x, y);
      run = x > 0 && color === colorAt(real, x - 1, y) ? run + 1 : 0;
      const middle = x - SOLID_RUN / 2;
      if (run < SOLID_RUN || skipped.some((box) => isWithin(middle, y, box))) continue;
      if (color !== colorAt(ours, middle, y))
        faults.set(color, `at ${middle},${y} Emacs has #${color}, ours #${colorAt(ours, middle, y)}`);
    }
  }
  return [...faults.values()];
}

function sizeFaults(real, shot) {
  const bar = shot.widgets.find(({ type }) => type === "EmacsMenuBar")?.allocation;
  const pairs = [
    ["width", real.width, shot.width],
    ["height", real.height, shot.height],
    ...(bar ? [["menu bar's height", real.windows.at(-1)[3], bar.height]] : []),
  ];
  return pairs
    .filter(([, a, b]) => Math.abs(a - b) > SIZE_SLACK)
    .map(([what, a, b]) => `the ${what} is ${a} in Emacs, ours ${b}`);
}

/** The tool bar's icons are stand-ins. */
function iconsIn({ widgets }) {
  const text = widgets.find(({ type }) => type === "EmacsText");
  const hasIcons = text && ![...text.style.reads.keys()].includes("emacs.toolBar");
  return hasIcons ? [[0, text.allocation.y + 2, 2000, TOOL_BAR - 4]] : [];
}

/** A point in the first item of a pop-up, which lies below the title and its two separators. */
function firstItem({ height }) {
  return [20, Math.round((height * 1.6) / ITEMS.length)];
}

async function compareScene(renderer, xresources, name) {
  const [makeScene, content] = SCENES[name];
  const shot = await renderer.render({ xresources }, await placeScene(makeScene(content), join(FOLDER, name)));
  const real = await showInEmacs(xresources, content, content.items && firstItem(shot));
  const ours = await rasterizer.rasterize(shot);
  const [sizes, colors] = [sizeFaults(real, shot), colorFaults(real, ours, iconsIn(shot))];
  const { share, picture } = comparePixels(real, ours, iconsIn(shot));
  const label = `${basename(xresources, ".Xresources")}-${name}`;
  for (const [side, bitmap] of Object.entries(
    process.env.THEMESHOT_PICTURES ? { emacs: real, ours, diff: picture } : {},
  )) {
    writeFileSync(join(process.env.THEMESHOT_PICTURES, `${label}.${side}.png`), encodePng(bitmap));
  }
  const faults = [[...sizes, ...colors].join("; ")];
  return {
    name: label,
    colours: Number(colors.length === 0),
    sizes: Number(sizes.length === 0),
    pixels: share,
    faults,
  };
}

export default async function xlucid({ quick }) {
  const renderer = await Renderer.create();
  const files = quick ? FILES.slice(0, 1) : FILES;
  const rows = [];
  for (const file of files) for (const name of Object.keys(SCENES)) rows.push(await compareScene(renderer, file, name));
  return figures(`${rows.length} windows beside emacs-lucid`, rows, { colours: 1, sizes: 1, pixels: 0.99 });
}
