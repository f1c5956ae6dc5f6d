/** The functions that may draw curves and slopes, which no two rasterizers smooth alike. */
const SMOOTHED = ["arrow", "check", "expander", "focus", "option", "spinner", "tab"];

/** How far a channel may be from real GTK's. Each layer of a translucent image may round differently. */
export function toleranceFor(call) {
  // Adwaita's outline covers half of each pixel, which X samples as seven or eight fifteenths.
  if (call.function === "box" && call.detail === "menu") return 10;
  return SMOOTHED.includes(call.function) ? 56 : 2;
}

/** The greatest difference in any colour channel between two pictures of one size, within `area`. */
export function greatestDifference(a, b, area) {
  let greatest = 0;
  for (let y = area.y; y < area.y + area.height; y++) {
    const start = (y * a.width + area.x) * 4;
    for (let at = start; at < start + area.width * 4; at++)
      greatest = Math.max(greatest, Math.abs(a.data[at] - b.data[at]));
  }
  return greatest;
}
