import { div } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, transpose } from "../../../base/geometry/rect.ts";
import type { Properties } from "../builder/properties.ts";

/** The pulse that means "finished". */
const LAST_PULSE = 2 ** 31 - 1;
/** The block of a pulsing bar crosses in this many steps, each a fifteenth of the length. */
const STEPS = 12;

interface Stretch {
  readonly start: number;
  readonly length: number;
}

/** GTK 3 puts a hair space before the sign. */
export function percentLabel(value: number, version: 2 | 3): string {
  return `${value}${version === 2 ? " " : "\u200a"}%`;
}

function percentOf(props: Properties): number {
  const value = props.int("value", 0);
  return value >= 0 && value <= 100 ? value : props.ignore("value", "from 0 to 100", 0);
}

/** GTK makes the label when one of these properties is set, so a cell with none of them has no label. */
export function progressLabel(props: Properties, version: 2 | 3): string | undefined {
  const hasPercent = props.int("pulse", -1) < 0 && (props.has("value") || props.has("pulse"));
  return props.string("text") ?? (hasPercent ? percentLabel(percentOf(props), version) : undefined);
}

function barOf(props: Properties, room: number, backwards: boolean): Stretch {
  const pulse = props.int("pulse", -1);
  if (pulse > 0 && pulse < LAST_PULSE) {
    const phase = (pulse + (backwards ? STEPS : 0)) % (2 * STEPS);
    return { start: div(room * Math.min(phase, 2 * STEPS - phase), 15), length: Math.max(2, div(room, 5)) };
  }
  const length = pulse < 0 ? div(room * percentOf(props), 100) : Math.sign(pulse) * room;
  return { start: backwards ? room - length : 0, length };
}

/** A progress cell's bar, then the parts of the trough on either side of it that are not empty. */
export function progressPieces(
  props: Properties,
  trough: Rect,
  isLevel: boolean,
  backwards: boolean,
): [bar: Rect, ...rest: Rect[]] {
  const turn = isLevel ? (box: Rect): Rect => box : transpose;
  const { x, y, width, height } = turn(trough);
  const piece = ({ start, length }: Stretch): Rect => turn(rect(x + start, y, length, height));
  const bar = barOf(props, width, backwards);
  const end = bar.start + bar.length;
  const sides = [
    { start: 0, length: bar.start },
    { start: end, length: width - end },
  ];
  return [piece(bar), ...sides.filter(({ length }) => length > 0).map(piece)];
}
