// Generated gtkrc files that mix styles, patterns, properties, includes, errors, bindings and stock icons.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { createBitmap, pixelsOf } from "../../../harness/graphics/images/bitmap.ts";
import { encodePng } from "../../../harness/graphics/images/encode-png.ts";
import { describeShot } from "../../../harness/toolkits/gtk2/render/describe.ts";
import { figures, rasterizer, shootBoth } from "../compare.ts";
import { generateTheme } from "../gtkrc/generate.ts";
import { SCENE } from "../gtkrc/scene.ts";
import { IMAGES, KEYS } from "../gtkrc/statements.ts";
import { compareStructure } from "../structure.ts";

/** A fixed place, because GTK's answers are cached by path and content. */
const FOLDER = join(tmpdir(), `themeshot-gtkrc-${process.getuid()}`);
const INKS = [0xff0000c8, 0xff00c800, 0xffc80000, 0xff00c8c8, 0xffc800c8, 0xffc8c800];

/** Each image has a colour and a size of its own, so that a picture tells which was chosen and whether it was scaled. */
const PICTURES = IMAGES.map((name, index) => {
  const bitmap = createBitmap(10 + index, 15 - index);
  pixelsOf(bitmap).fill(INKS[index]);
  return [name, encodePng(bitmap)];
});

function writeTheme(seed) {
  const folder = join(FOLDER, String(seed));
  const files = generateTheme(seed);
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of [...Object.entries(files), ...PICTURES]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return { theme: join(folder, "gtkrc"), rc: "user.rc" in files ? [join(folder, "user.rc")] : [] };
}

/** Four by four pixels from the middle of a rectangle. */
function patch({ data, width }, [x, y, w, h]) {
  return Array.from({ length: 16 }, (_, index) => {
    const at = ((y + (h >> 1) - 2 + (index >> 2)) * width + x + (w >> 1) - 2 + (index & 3)) * 4;
    return [...data.subarray(at, at + 3)];
  });
}

/** Our images are one colour, or a chequer of two when dimmed. Neither side's own artwork is. */
function isPlain(pixels) {
  return new Set(pixels.map(String)).size <= 2 && pixels.every((pixel) => Math.max(...pixel) - Math.min(...pixel) > 30);
}

function iconFaults(real, shot, picture) {
  const png = real.png;
  return real.json.widgets.flatMap(({ type, id, rect, foreignIcon }) => {
    if (type !== "GtkImage") return [];
    const { allocation, style, state } = shot.widgets.find((widget) => widget.id === id);
    const reads = [...style.reads.values()].filter(
      ({ key, origin }) => key.startsWith("stock[") && key.includes(state) && origin,
    );
    const [theirs, ours] = [
      patch(png, rect),
      patch(picture, [allocation.x, allocation.y, allocation.width, allocation.height]),
    ];
    const near = theirs.flat().every((channel, index) => Math.abs(channel - ours.flat()[index]) <= 2);
    const fromFile = reads.some(({ file }) => file) && near && allocation.width === rect[2];
    const agrees = foreignIcon
      ? reads.length === 0
      : fromFile || (reads[0]?.text === "no source fits" && !isPlain(theirs));
    return agrees ? [] : [`icon ${id}: GTK ${theirs[0]} ${rect}, ours ${ours[0]} ${reads[0]?.text}`];
  });
}

function errorFaults(warnings, { diagnostics }) {
  const theirs = [...warnings.matchAll(/^(.+):\d+: error/gm)].map(([, file]) => file);
  const ours = diagnostics.filter(({ severity }) => severity === "error").map(({ at }) => at.file);
  return isDeepStrictEqual(new Set(theirs), new Set(ours)) ? [] : [`errors: GTK in ${theirs}, ours in ${ours}`];
}

async function judge(seed) {
  const keys = KEYS.map((key) => ({ id: "search", key }));
  const request = { ...writeTheme(seed), scenes: [{ name: "mixed", scene: SCENE }], keys, rtl: seed % 3 === 0 };
  const [{ real, shot, warnings }] = await shootBoth(request);
  if (shot.error) throw shot.error;
  const { style, keys: pressed, faults } = compareStructure(real.json, describeShot(shot));
  const icons = iconFaults(real, shot, await rasterizer.rasterize(shot));
  const errors = errorFaults(warnings, shot);
  const relevant = faults.filter((fault) => !/^paint| rect: /.test(fault));
  return {
    name: request.theme,
    style: Number(style === 1),
    keys: Number(pressed === 1),
    icons: Number(icons.length === 0),
    errors: Number(errors.length === 0),
    faults: [[...errors, ...icons, ...relevant].slice(0, 3).join("; ")],
  };
}

export default async function gtkrc({ quick }) {
  const rows = [];
  for (let seed = 0; seed < (quick ? 40 : 500); seed++) rows.push(await judge(seed));
  return figures(`${rows.length} generated gtkrc files`, rows, { style: 1, keys: 1, icons: 1, errors: 1 });
}
