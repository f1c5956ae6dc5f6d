import { didYouMean } from "./diagnostics/suggest.ts";

export interface Mismatch {
  /** The keys that lead to the wrong value. */
  readonly path: readonly (string | number)[];
  readonly problem: string;
}

/** What a value from outside must look like. */
export interface Shape {
  /** Completes "must be …". */
  readonly expected: string;
  /** Whether the value is of this kind, whatever it holds. */
  fits(value: unknown): boolean;
  inner?(value: never): Mismatch | undefined;
}

type Entries = Readonly<Record<string, unknown>>;

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function mismatch(shape: Shape, value: unknown): Mismatch | undefined {
  if (shape.fits(value)) return shape.inner?.(value as never);
  return { path: [], problem: `must be ${shape.expected}, not ${show(value)}` };
}

/** Such as `themes[0].rc must be a string, not 3`. `whole` names the outermost value. */
export function describeMismatch({ path, problem }: Mismatch, whole: string): string {
  const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return `${place.slice(1) || whole} ${problem}`;
}

function firstOf<K extends string | number>(
  keys: Iterable<K>,
  check: (key: K) => Mismatch | undefined,
): Mismatch | undefined {
  for (const key of keys) {
    const found = check(key);
    if (found) return { ...found, path: [key, ...found.path] };
  }
  return undefined;
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const TEXT: Shape = { expected: "a string", fits: (value) => typeof value === "string" && value !== "" };

export const FLAG: Shape = { expected: "true or false", fits: (value) => typeof value === "boolean" };

export function matching(pattern: RegExp, expected: string): Shape {
  return { expected, fits: (value) => typeof value === "string" && pattern.test(value) };
}

export function between(least: number, most: number): Shape {
  const fits = (value: unknown): boolean => typeof value === "number" && value >= least && value <= most;
  return { expected: `a number from ${least} to ${most}`, fits };
}

export function wholeFrom(least: number): Shape {
  const fits = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least;
  return { expected: `a whole number from ${least} up`, fits };
}

export function oneOf(...choices: readonly string[]): Shape {
  return { expected: choices.map(show).join(" or "), fits: (value) => choices.some((choice) => choice === value) };
}

export function listOf(item: Shape): Shape {
  const inner = (list: readonly unknown[]) => firstOf(list.keys(), (index) => mismatch(item, list[index]));
  return { expected: "a list", fits: Array.isArray, inner };
}

export function either(...shapes: readonly Shape[]): Shape {
  return {
    expected: shapes.map(({ expected }) => expected).join(" or "),
    fits: (value) => shapes.some((shape) => shape.fits(value)),
    inner: (value) => shapes.find((shape) => shape.fits(value))?.inner?.(value),
  };
}

export function recordOf(name: Shape, item: Shape): Shape {
  const inner = (entries: Entries) =>
    firstOf(Object.keys(entries), (key) =>
      name.fits(key) ? mismatch(item, entries[key]) : { path: [], problem: `needs a name made of ${name.expected}` },
    );
  return { expected: "an object", fits: isObject, inner };
}

/** An object with the given fields, all optional but those in `required`. It may hold others as well. */
export function withFields(fields: Readonly<Record<string, Shape>>, required: readonly string[] = []): Shape {
  const inner = (entries: Entries) =>
    firstOf(Object.keys(fields), (key) => {
      const shape = fields[key];
      if (entries[key] !== undefined) return shape && mismatch(shape, entries[key]);
      return required.includes(key) ? { path: [], problem: "is missing" } : undefined;
    });
  return { expected: "an object", fits: isObject, inner };
}

/** Like `withFields`, but any other field is a mistake. */
export function settingsOf<T>(fields: Readonly<Record<keyof T, Shape>>, required: readonly string[] = []): Shape {
  const known = Object.keys(fields);
  const shape = withFields(fields, required);
  const stranger = (key: string): Mismatch | undefined => {
    if (known.includes(key)) return undefined;
    return { path: [], problem: `is not a setting${didYouMean(key, known) || `; there are: ${known.join(", ")}`}` };
  };
  return { ...shape, inner: (entries: Entries) => firstOf(Object.keys(entries), stranger) ?? mismatch(shape, entries) };
}
