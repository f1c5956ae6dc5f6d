// The source of the Lagoon theme's images. Run it with `node scripts/draw-lagoon.js` after changing a drawing.
import { mkdirSync } from "node:fs";
import sharp from "sharp";

const FOLDER = "themes/Lagoon/gtk-2.0/images";
const [ACCENT, DEEP, PALE] = ["#0b7f8a", "#08636c", "#dff1f2"];
const [INK, FAINT, EDGE, SOFT, WELL, BG] = ["#24343a", "#9aa9ae", "#b5c4c9", "#d5dfe2", "#dbe4e7", "#f2f6f7"];

const plate = (fill, stroke, [width, height] = [16, 16], radius = 4.5, at = [0, 0]) =>
  `<rect x="${at[0] + 0.5}" y="${at[1] + 0.5}" width="${width - 1}" height="${height - 1}" rx="${radius}" fill="${fill}" stroke="${stroke}"/>`;
const line = (path, stroke, width = 2) =>
  `<path d="${path}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const disc = (radius, fill, stroke = "none") =>
  `<circle cx="8" cy="8" r="${radius}" fill="${fill}" stroke="${stroke}"/>`;
const block = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
const turned = (degrees, drawing) => `<g transform="rotate(${degrees} 8 8)">${drawing}</g>`;
const sides = (name, names, drawing) =>
  Object.fromEntries(names.map((side, quarter) => [`${name}-${side}`, turned(90 * quarter, drawing)]));

const box = (fill, stroke) => plate(fill, stroke, [16, 16], 3);
const tick = line("M4.5 8.5l2.5 2.5 4.5-5.5", "#fff");
const dash = line("M5 8h6", "#fff");
const chevron = (ink) => line("M3.5 10.5l4.5-5 4.5 5", ink, 2.2);
const ARROWS = ["up", "right", "down", "left"];

/** Each is 16 pixels square. */
const DRAWINGS = {
  button: plate("#fff", EDGE),
  "button-hover": plate(PALE, ACCENT),
  "button-pressed": plate("#c3e1e4", DEEP),
  "button-disabled": plate(BG, SOFT),
  "button-default": plate(ACCENT, ACCENT, [16, 16], 5.5),
  entry: block(0, 0, 16, 16, BG) + plate("#fff", EDGE),
  "entry-disabled": block(0, 0, 16, 16, BG) + plate(BG, SOFT),
  focus: `<rect x="0.5" y="0.5" width="15" height="15" rx="3" fill="none" stroke="${ACCENT}" stroke-opacity="0.6"/>`,
  frame: plate("none", EDGE, [16, 16], 0),
  sheet: plate("#fff", EDGE, [16, 16], 0),
  gap: block(0, 0, 16, 16, "#fff"),
  header: block(0, 0, 16, 16, SOFT) + block(0, 0, 15, 15, "#fff"),
  bar: block(0, 0, 16, 16, SOFT) + block(0, 0, 16, 15, BG),
  rule: block(0, 0, 16, 16, SOFT),
  selection: plate(ACCENT, ACCENT, [16, 16], 3),
  trough: plate(WELL, WELL),
  "rail-across": plate(SOFT, SOFT, [16, 4], 1.5, [0, 6]),
  "rail-down": plate(SOFT, SOFT, [4, 16], 1.5, [6, 0]),
  knob: disc(7, "#fff", EDGE) + disc(3, ACCENT),
  "knob-hover": disc(7, PALE, ACCENT) + disc(3, ACCENT),
  "knob-disabled": disc(7, BG, SOFT),
  slider: plate(FAINT, FAINT, [12, 12], 3.5, [2, 2]),
  "slider-hover": plate(ACCENT, ACCENT, [12, 12], 3.5, [2, 2]),
  "slider-disabled": plate(EDGE, EDGE, [12, 12], 3.5, [2, 2]),
  "check-off": box("#fff", FAINT),
  "check-on": box(ACCENT, DEEP) + tick,
  "check-mixed": box(ACCENT, DEEP) + dash,
  "check-off-disabled": box(BG, SOFT),
  "check-on-disabled": box(EDGE, EDGE) + tick,
  "radio-off": disc(7.5, "#fff", FAINT),
  "radio-on": disc(7.5, ACCENT, DEEP) + disc(3, "#fff"),
  "radio-mixed": disc(7.5, ACCENT, DEEP) + dash,
  "radio-off-disabled": disc(7.5, BG, SOFT),
  "radio-on-disabled": disc(7.5, EDGE, EDGE) + disc(3, "#fff"),
  ...sides("arrow", ARROWS, chevron(INK)),
  ...sides("arrow-disabled", ARROWS, chevron(FAINT)),
  ...sides(
    "tab",
    ["top", "right", "bottom", "left"],
    block(0, 0, 16, 16, EDGE) + block(1, 0, 14, 16, "#fff") + block(0, 0, 16, 2, ACCENT),
  ),
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, drawing] of Object.entries(DRAWINGS)) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">${drawing}</svg>`;
  await sharp(Buffer.from(svg)).png({ compressionLevel: 9 }).toFile(`${FOLDER}/${name}.png`);
}
