import { BLACK, type Color, rgb, WHITE } from "../../../base/color/color.ts";
import { PANGO_SCALE } from "../../../graphics/text/types.ts";
import type { State } from "../../../model/state.ts";
import type { ColorRole } from "../rc/rc-style.ts";
import type { TypedValue } from "./value-spec.ts";

const FACE = rgb(0xdc, 0xda, 0xd5);
const PALE = rgb(0xee, 0xeb, 0xe7);
const SELECTION = rgb(0x4b, 0x69, 0x83);
const DIMMED: Color = { red: 30000, green: 30000, blue: 30000 };

export const DEFAULT_COLORS: Readonly<Record<ColorRole, Readonly<Record<State, Color>>>> = {
  fg: { normal: BLACK, active: BLACK, prelight: BLACK, selected: WHITE, insensitive: DIMMED },
  bg: { normal: FACE, active: rgb(0xc4, 0xc2, 0xbd), prelight: PALE, selected: SELECTION, insensitive: FACE },
  text: { normal: BLACK, active: WHITE, prelight: BLACK, selected: WHITE, insensitive: DIMMED },
  base: { normal: WHITE, active: rgb(0x9c, 0x9a, 0x94), prelight: WHITE, selected: SELECTION, insensitive: PALE },
};

export const DEFAULT_THICKNESS = 2;

/** For whichever of the two `gtk-font-name` lacks. */
export const FALLBACK_FONT = { family: "Sans", size: 10 * PANGO_SCALE };

/** Settings that no gtkrc can change, because a picture must not depend on time, focus history or the screen. */
export const FIXED_SETTINGS: ReadonlyMap<string, TypedValue> = new Map<string, TypedValue>([
  ["gtk-cursor-blink", false],
  ["gtk-enable-animations", false],
  ["gtk-entry-select-on-focus", false],
  ["gtk-label-select-on-focus", false],
  ["gtk-xft-antialias", 1],
  ["gtk-xft-dpi", -1],
  ["gtk-xft-hinting", 0],
  ["gtk-xft-hintstyle", "hintnone"],
  ["gtk-xft-rgba", "none"],
]);
