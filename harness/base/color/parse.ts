import type { Color } from "./color.ts";
import { COLOR_NAMES } from "./names.ts";

/** Widens one to four hex digits to 16 bits by repeating them. */
function channel(digits: string): number {
  return Number.parseInt(digits.repeat(4).slice(0, 4), 16);
}

function fromDigits(digits: string): Color {
  const width = digits.length / 3;
  const at = (index: number): number => channel(digits.slice(index * width, (index + 1) * width));
  return { red: at(0), green: at(1), blue: at(2) };
}

/** Reads a colour as Pango does: `#` and 3, 6, 9 or 12 hex digits, or a name in any case, with spaces inside or not. */
export function parseColor(text: string): Color | undefined {
  if (/^#(?:[\da-f]{3}){1,4}$/i.test(text)) return fromDigits(text.slice(1));
  const digits = text.endsWith(" ") ? undefined : COLOR_NAMES.get(text.replaceAll(" ", "").toLowerCase());
  return digits === undefined ? undefined : fromDigits(digits);
}
