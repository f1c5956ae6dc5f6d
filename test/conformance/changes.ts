// Whether an edit changes the same shots here as in real GTK.

/** Any difference counts, however small, outside the rectangles that no comparison with GTK judges. */
export function differs(a, b, skipped = []) {
  if (a.width !== b.width || a.height !== b.height) return true;
  const isSkipped = (x, y) => skipped.some(([left, top, w, h]) => x >= left && x < left + w && y >= top && y < top + h);
  return a.data.some(
    (byte, at) => byte !== b.data[at] && !isSkipped((at >> 2) % a.width, Math.floor(at / 4 / a.width)),
  );
}

function agreement(label, rows, target) {
  const faults = rows.filter(({ real, ours }) => real !== ours).map(({ name }) => name);
  return { name: `of ${rows.length} shots that ${label}`, value: 1 - faults.length / rows.length, target, faults };
}

/** A suite's figures from rows of `{ name, real, ours }`, which say whether a shot changed on each side. */
export function changeFigures(rows) {
  return [
    agreement(
      "change in GTK, change here",
      rows.filter(({ real }) => real),
      0.99,
    ),
    agreement(
      "stay the same in GTK, stay so here",
      rows.filter(({ real }) => !real),
      0.995,
    ),
  ];
}
