import type { Color } from "../../../base/color/color.ts";
import { COLOR_NAMES } from "../../../base/color/names.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { clamp } from "../../../base/geometry/numbers.ts";

/** Where X's names differ from Pango's, which follow CSS. */
const X_NAMES = new Map([
  ["gray", "#bebebe"],
  ["grey", "#bebebe"],
  ["green", "#00ff00"],
  ["maroon", "#b03060"],
  ["purple", "#a020f0"],
]);

export function mapChannels({ red, green, blue }: Color, change: (channel: number) => number): Color {
  return { red: change(red), green: change(green), blue: change(blue) };
}

/** What a screen of 24 bits makes of a colour. Channels out of range are clamped. */
export function onScreen(color: Color): Color {
  return mapChannels(color, (channel) => (clamp(channel, 0, 0xffff) >> 8) * 0x101);
}

function fromChannels([red, green, blue, ...more]: readonly number[]): Color | undefined {
  if (red === undefined || green === undefined || blue === undefined || more.length > 0) return undefined;
  return [red, green, blue].every((channel) => channel >= 0 && channel <= 0xffff) ? { red, green, blue } : undefined;
}

function scaled(digits: string): number {
  return /^[\da-f]{1,4}$/.test(digits) ? Math.trunc((Number(`0x${digits}`) * 0xffff) / (16 ** digits.length - 1)) : -1;
}

function named(name: string): Color | undefined {
  const [, prefix, rest = ""] = /^(web|x11)?(.*)$/s.exec(name.replaceAll(" ", "")) ?? [];
  if (name.endsWith(" ") || (prefix && !X_NAMES.has(rest)) || !COLOR_NAMES.has(rest)) return undefined;
  return parseColor((prefix !== "web" && X_NAMES.get(rest)) || rest);
}

/** Reads a colour as Emacs does for its frames and faces, where `#abc` is `#aabbcc`. */
export function parseEmacsColor(text: string): Color | undefined {
  const lower = text.toLowerCase();
  const [, space, list = ""] = /^(rgbi?):(.*)$/.exec(lower) ?? [];
  if (space === "rgb") return fromChannels(list.split("/").map(scaled));
  if (space) return fromChannels(list.split("/").map((share) => (share ? Math.round(Number(share) * 0xffff) : -1)));
  return lower.startsWith("#") ? parseColor(lower) : named(lower);
}

/** Reads a colour as Xt does for widgets, where `#abc` is `#a0b0c0`. */
export function parseToolkitColor(text: string): Color | undefined {
  if (/^XtDefault(?:Fore|Back)ground$/i.test(text)) return parseColor(/fore/i.test(text) ? "black" : "white");
  return parseEmacsColor(/^#[\da-f]{3}$/i.test(text) ? text.replace(/\w/g, "$&0") : text);
}

/** Ends a message about a text that is no colour. */
export function colorAdvice(text: string): string {
  if (/^(?:cie\w+|tekhvc):/i.test(text)) return "; themeshot does not convert from X's calibrated colour spaces";
  if (text.includes("!")) return '; "!" starts a comment only at the start of a line';
  return didYouMean(text.replaceAll(" ", ""), COLOR_NAMES.keys());
}
