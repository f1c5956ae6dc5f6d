import type { Color } from "../../../base/color/color.ts";
import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import type { Entry } from "../database/entry.ts";
import { colorAdvice, onScreen, parseEmacsColor, parseToolkitColor } from "./color.ts";

/** How the text of a resource becomes a value. */
export interface Kind<T> {
  readonly rule: "invalid-color" | "invalid-resource";
  readonly allowed: string;
  parse(text: string): T | undefined;
  advice?(text: string): string;
}

const LARGEST = 0xffff;

function kind<T>(allowed: string, parse: (text: string) => T | undefined): Kind<T> {
  return { rule: "invalid-resource", allowed, parse };
}

function oneOf<T>(meanings: Readonly<Record<string, T>>): Kind<T> {
  const known = new Map(Object.entries(meanings));
  return kind(`one of ${[...known.keys()].join(", ")}`, (text) => known.get(text.toLowerCase()));
}

function numeric(allowed: string, pattern: RegExp): Kind<number> {
  return kind(allowed, (text) => (pattern.test(text) && Number(text) <= LARGEST ? Number(text) : undefined));
}

export const TEXT: Kind<string> = kind("any text", (text) => text);
export const PIXELS: Kind<number> = numeric(`a whole number from 0 to ${LARGEST}`, /^\+?\d+$/);
export const NUMBER: Kind<number> = numeric("a number such as 2.2", /^(?:\d+(?:\.\d*)?|\.\d+)$/);

export const SWITCH: Kind<boolean> = oneOf({
  ...{ on: true, true: true, yes: true, 1: true, t: true },
  ...{ off: false, false: false, no: false, 0: false, nil: false },
});

export const SIDE: Kind<"left" | "right" | "usual" | "none"> = oneOf({
  ...({ left: "left", right: "right", on: "usual", true: "usual" } as const),
  ...({ off: "none", false: "none", nil: "none" } as const),
});

export const EMACS_COLOR: Kind<Color> = {
  rule: "invalid-color",
  allowed: "a colour: #rrggbb, rgb:r/g/b or one of X's names",
  parse: parseEmacsColor,
  advice: colorAdvice,
};

export const TOOLKIT_COLOR: Kind<Color> = {
  ...EMACS_COLOR,
  parse(text) {
    const color = parseToolkitColor(text);
    return color && onScreen(color);
  },
};

/** The size in characters. A position changes no picture. */
export const GEOMETRY: Kind<{ readonly columns?: number; readonly rows?: number }> = kind(
  "COLUMNSxROWS, +X+Y or both",
  (text) => {
    const found = /^=?(\d{1,5})?(?:x(\d{1,5}))?(?:[+-]-?\d+){0,2}$/i.exec(text);
    if (!found) return undefined;
    return { ...(found[1] && { columns: Number(found[1]) }), ...(found[2] && { rows: Number(found[2]) }) };
  },
);

/** A face's attribute may be left unset in so many words. */
export function isUnspecified({ components, value }: Entry): boolean {
  return value === "unspecified" && /^attribute/i.test(components.at(-1)?.word ?? "");
}

export function refusal({ rule, allowed, advice }: Kind<unknown>, { value, origin }: Entry): Diagnostic {
  const message = `${origin.property} is "${value}", but must be ${allowed}${advice?.(value) ?? ""}`;
  return { rule, severity: rule === "invalid-color" ? "error" : "warning", message, at: origin.at };
}
