import { createBitmap } from "../../harness/graphics/images/bitmap.ts";
import { SCREEN } from "../../harness/toolkits/gtk2/widgets/context.ts";

const SLACK = 4;
/** The probe cannot photograph what lies beyond the screen. */
const OFF_SCREEN = [
  [SCREEN.width, 0, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY],
  [0, SCREEN.height, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY],
];

/** Left out: icons that are not the theme's, and murrine's expander arrows, whose colour depends on uninitialised memory. */
export function unjudged({ widgets, paints }) {
  const arrows = paints.filter(
    (call) => call.function === "expander" && widgets[call.widget]?.style.engineType === "MurrineStyle",
  );
  return [
    ...OFF_SCREEN,
    ...widgets.filter((widget) => widget.foreignIcon).map(({ rect }) => rect),
    ...arrows.map(({ rect: [x, y] }) => [x - 9, y - 9, 18, 18]),
  ];
}

function offsetIn({ width, height }, x, y) {
  return x >= 0 && y >= 0 && x < width && y < height ? (y * width + x) * 4 : -1;
}

function apart(a, i, b, j) {
  return Math.max(Math.abs(a[i] - b[j]), Math.abs(a[i + 1] - b[j + 1]), Math.abs(a[i + 2] - b[j + 2]));
}

function contrastAround(picture, x, y) {
  const around = [-1, 0, 1]
    .flatMap((dy) => [-1, 0, 1].map((dx) => offsetIn(picture, x + dx, y + dy)))
    .filter((at) => at >= 0);
  return Math.max(...around.flatMap((a) => around.map((b) => apart(picture.data, a, picture.data, b))));
}

/**
 * How far a channel of one pixel may be from GTK's picture: 4, or a fifth of the contrast around it if that is more.
 * That admits another rasterizer's anti-aliasing, and neither a shift nor another flat colour.
 */
export function allowanceAt(real, x, y) {
  return Math.max(SLACK, contrastAround(real, x, y) / 5);
}

function commonest(data) {
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4)
    counts.set(data.readUInt32BE(at), (counts.get(data.readUInt32BE(at)) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

/** A pixel is wrong when a channel is off by more than its allowance. Plain background earns nothing. */
export function comparePixels(real, ours, skipped = []) {
  const picture = createBitmap(Math.max(real.width, ours.width), Math.max(real.height, ours.height));
  const background = commonest(real.data);
  let [judged, wrong] = [0, 0];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const [i, j] = [offsetIn(real, x, y), offsetIn(ours, x, y)];
      const distance = i < 0 || j < 0 ? Number.POSITIVE_INFINITY : apart(real.data, i, ours.data, j);
      const counts = !skipped.some(([left, top, w, h]) => x >= left && x < left + w && y >= top && y < top + h);
      const bad = counts && distance > SLACK && (i < 0 || distance > allowanceAt(real, x, y));
      if (bad || (counts && real.data.readUInt32BE(i) !== background)) judged++;
      if (bad) wrong++;
      const faded = i < 0 ? 255 : 192 + real.data[i + 1] / 4;
      picture.data.set(bad ? [255, 0, 0, 255] : [faded, faded, faded, 255], offsetIn(picture, x, y));
    }
  }
  return { share: 1 - wrong / (judged || 1), wrong, picture };
}
