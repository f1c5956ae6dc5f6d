/** Longer than any stroke of a letter. */
const LINE = Array.from({ length: 21 }, (_, index) => [index - 10, 0]);
const BLOCK = [-2, -1, 0, 1, 2].flatMap((dy) => [-2, -1, 0, 1, 2].map((dx) => [dx, dy]));

function colorAt({ data, width, height }, x, y) {
  const at = (y * width + x) * 4;
  return x < 0 || y < 0 || x >= width || y >= height ? -1 : (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
}

function hex(color) {
  return `#${color.toString(16).padStart(6, "0")}`;
}

/** Each pixel of an area or of a horizontal edge in Emacs's picture must have exactly that colour in ours. */
export function colorFaults(real, ours, skipped) {
  const faults = new Map();
  for (let y = 0; y < real.height; y++) {
    for (let x = 0; x < real.width; x++) {
      const [wanted, found] = [colorAt(real, x, y), colorAt(ours, x, y)];
      if (wanted === found || skipped.some(([left, top, w, h]) => x >= left && x < left + w && y >= top && y < top + h))
        continue;
      const isSolid = [LINE, BLOCK].some((shape) =>
        shape.every(([dx, dy]) => colorAt(real, x + dx, y + dy) === wanted),
      );
      if (isSolid) faults.set(wanted, `at ${x},${y} Emacs has ${hex(wanted)}, ours ${hex(found)}`);
    }
  }
  return [...faults.values()];
}
