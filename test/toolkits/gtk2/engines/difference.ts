import { allowanceAt } from "../../../conformance/pixels.ts";

/** The functions that may draw curves and slopes, which no two rasterizers smooth alike. */
const SMOOTHED = ["arrow", "check", "expander", "focus", "option", "spinner", "tab"];

/** Each layer of a translucent image may round differently. */
const ROUNDING = 2;

/** The most that a channel may be off by, however strong the contrast around it. */
function limitFor(call) {
  // Adwaita's outline covers half of each pixel, which X samples as seven or eight fifteenths.
  if (call.function === "box" && call.detail === "menu") return 10;
  return SMOOTHED.includes(call.function) ? Number.POSITIVE_INFINITY : ROUNDING;
}

/** The pixels of a call's area that are too far from real GTK's, each in words. The pictures are of one size. */
export function wrongPixels(real, ours, call) {
  const [{ area }, limit] = [call, limitFor(call)];
  const wrong = [];
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const start = (y * real.width + x) * 4;
      let off = 0;
      for (let at = start; at < start + 4; at++) off = Math.max(off, Math.abs(real.data[at] - ours.data[at]));
      if (off > ROUNDING && off > Math.min(limit, allowanceAt(real, x, y))) wrong.push(`${x},${y} is off by ${off}`);
    }
  }
  return wrong;
}
