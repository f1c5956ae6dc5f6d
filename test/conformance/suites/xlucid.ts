// The Lucid frame, menu bar, pop-up menu and dialog beside Debian's emacs-lucid, on several resource files.
// With THEMESHOT_PICTURES set to a folder, both sides and their difference are written there.

import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PACKAGE_ROOT } from "../../../harness/base/files/package.ts";
import { encodePng } from "../../../harness/graphics/images/encode-png.ts";
import { placeScene } from "../../../harness/toolkits/common/builder/place-scene.ts";
import { EmacsRenderer } from "../../../harness/toolkits/xresources/renderer.ts";
import {
  emacsDialogScene,
  emacsFrameScene,
  emacsMenuScene,
} from "../../../harness/toolkits/xresources/scene-functions.ts";
import { ITEMS, MENUS, TEXT } from "../../../scenes/xresources/_emacs.ts";
import { figures, rasterizer } from "../compare.ts";
import { comparePixels } from "../pixels.ts";
import { HERE } from "../scenes.ts";
import { colorFaults } from "../xresources/colors.ts";
import { showInEmacs } from "../xresources/emacs.ts";
import { FOLDER } from "../xresources/tools.ts";

const FILES = [
  join(HERE, "../../themes/Ember/Ember.Xresources"),
  ...["wildcards", "classes", "faces"].map((name) => join(FOLDER, "fixtures", `${name}.Xresources`)),
];
const SIZE_SLACK = 2;
const TOOL_BAR = 36;

const SCENES = {
  frame: [emacsFrameScene, { ...TEXT, menus: MENUS }],
  popup: [emacsMenuScene, { title: "Buffer Menu", items: ITEMS }],
  dialog: [emacsDialogScene, { message: "Save file ~/notes.org?", buttons: ["Yes", "No", "Save All"] }],
};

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
  const shot = await renderer.render(
    { xresources: { file: xresources } },
    await placeScene(makeScene(content), join(FOLDER, name)),
    {},
  );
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
  const renderer = await EmacsRenderer.create({ root: PACKAGE_ROOT, allow: [], fonts: [] });
  const files = quick ? FILES.slice(0, 1) : FILES;
  const rows = [];
  for (const file of files) for (const name of Object.keys(SCENES)) rows.push(await compareScene(renderer, file, name));
  return figures(`${rows.length} windows beside emacs-lucid`, rows, { colours: 1, sizes: 1, pixels: 0.99 });
}
