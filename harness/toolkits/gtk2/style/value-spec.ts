import type { Color } from "../../../base/color/color.ts";
import type { Border, Size } from "../../../base/geometry/rect.ts";
import { RELIEFS, SHADOWS } from "../paint/enums.ts";

/** What a style property or a setting holds. An enumeration's value is its nickname. */
export type TypedValue = number | boolean | string | Color | Border | Size | undefined;

export interface NumberSpec {
  readonly type: "number";
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  /** Converts to the C type. */
  readonly cast: (value: number) => number;
}

interface Enumeration {
  /** What comes before the nickname in the C name. */
  readonly prefix: string;
  /** In numeric order, from 0. */
  readonly nicks: readonly string[];
}

export interface ChoiceSpec extends Enumeration {
  readonly type: "choice";
  readonly initial: string;
}

/** The type, default and range of a style property or a setting. */
export type ValueSpec =
  | NumberSpec
  | ChoiceSpec
  | { readonly type: "flag"; readonly initial: boolean }
  | { readonly type: "string"; readonly initial: string | undefined }
  | { readonly type: "color" | "border" | "size"; readonly initial: undefined };

export type Specs = Readonly<Record<string, ValueSpec>>;

export const INT_MAX = 0x7fffffff;
export const INT_MIN = -0x80000000;

export function int(initial: number, min = 0, max: number = INT_MAX): ValueSpec {
  return { type: "number", initial, min, max, cast: (value) => value | 0 };
}

export function unsigned(initial: number, min = 0, max = 0xffffffff): ValueSpec {
  return { type: "number", initial, min, max, cast: (value) => value >>> 0 };
}

export function byte(initial: number): ValueSpec {
  return { type: "number", initial, min: 0, max: 0xff, cast: (value) => value & 0xff };
}

export function float(initial: number, min: number, max: number): ValueSpec {
  return { type: "number", initial: Math.fround(initial), min, max, cast: Math.fround };
}

export function flag(initial: boolean): ValueSpec {
  return { type: "flag", initial };
}

export function text(initial?: string): ValueSpec {
  return { type: "string", initial };
}

export function choice(enumeration: Enumeration, initial: string): ValueSpec {
  return { type: "choice", initial, ...enumeration };
}

export const COLOR: ValueSpec = { type: "color", initial: undefined };
export const BORDER: ValueSpec = { type: "border", initial: undefined };
export const SIZE: ValueSpec = { type: "size", initial: undefined };

function enumeration(prefix: string, ...nicks: string[]): Enumeration {
  return { prefix, nicks };
}

export const SHADOW = enumeration("GTK_SHADOW_", ...SHADOWS);
export const RELIEF = enumeration("GTK_RELIEF_", ...RELIEFS);
export const ARROW_PLACEMENT = enumeration("GTK_ARROWS_", "both", "start", "end");
export const TOOLBAR_SPACE = enumeration("GTK_TOOLBAR_SPACE_", "empty", "line");
export const TOOLBAR_STYLE = enumeration("GTK_TOOLBAR_", "icons", "text", "both", "both-horiz");
export const ICON_SIZE = enumeration(
  "GTK_ICON_SIZE_",
  "invalid",
  "menu",
  "small-toolbar",
  "large-toolbar",
  "button",
  "dnd",
  "dialog",
);
export const CORNER = enumeration("GTK_CORNER_", "top-left", "bottom-left", "top-right", "bottom-right");
export const IM_PREEDIT = enumeration("GTK_IM_PREEDIT_", "nothing", "callback", "none");
export const IM_STATUS = enumeration("GTK_IM_STATUS_", "nothing", "callback", "none");

/** Looks a name up without finding what every object inherits, such as `constructor`. */
export function specOf(specs: Specs | undefined, name: string): ValueSpec | undefined {
  return specs && Object.hasOwn(specs, name) ? specs[name] : undefined;
}
