const MEMORY_MEGABYTES = 1500;
const REPEATS = 5;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The seconds of each of several measurements. */
export async function repeated(measure) {
  const seconds = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) seconds.push((await measure(repeat)).seconds);
  return seconds;
}

/** A figure is `{ name, value, unit, most, note }`. One with no `most` has no target. */
export function ratio(name, seconds, base, most?) {
  return { name, value: seconds / base, unit: "×", most, note: `${seconds.toFixed(2)} s against ${base.toFixed(2)} s` };
}

export function peakMemory(name, { memory }) {
  return { name: `peak memory, ${name}`, value: Math.max(...memory), unit: " MB", most: MEMORY_MEGABYTES };
}

export const misses = ({ value, most }) => most !== undefined && !(value <= most);

export function formatFigure(figure) {
  const { name, value, unit, most, note } = figure;
  const verdict = most === undefined ? "" : misses(figure) ? "MISS" : "ok";
  const remarks = [most === undefined ? [] : `at most ${most}${unit}`, note ?? []].flat().join("; ");
  const shown = `${value.toFixed(value < 100 ? 2 : 0)}${unit}`;
  return `  ${verdict.padEnd(4)} ${name.padEnd(52)} ${shown.padStart(9)}  ${remarks}`.trimEnd();
}
