// Checks values from outside with valibot. Each schema's message completes "must be …".
import * as v from "valibot";
import { didYouMean } from "./diagnostics/suggest.ts";

export type Shape = v.GenericSchema;

export interface Mismatch {
  /** The keys that lead to the wrong value. */
  readonly path: readonly (string | number)[];
  readonly problem: string;
}

type Fields = Readonly<Record<string, Shape>>;

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function toMismatch(issue: v.GenericIssue): Mismatch {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  // Of a union's choices, the one that the value resembles is the one that found a fault inside it.
  const inner = issue.issues?.find((each) => each.path);
  if (inner) return { ...toMismatch(inner), path: [...path, ...toMismatch(inner).path] };
  const isOfKey = issue.path?.at(-1)?.origin === "key";
  return { path, problem: isOfKey ? issue.message : `must be ${issue.message}, not ${show(issue.input)}` };
}

export function mismatch(shape: Shape, value: unknown): Mismatch | undefined {
  const issue = v.safeParse(shape, value, { abortEarly: true }).issues?.[0];
  return issue && toMismatch(issue);
}

/** Such as `themes[0].rc must be a string, not 3`. `whole` names the outermost value. */
export function describeMismatch({ path, problem }: Mismatch, whole: string): string {
  const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return `${place.slice(1) || whole} ${problem}`;
}

export function matching(pattern: RegExp, expected: string): v.GenericSchema<string> {
  return v.message(v.pipe(v.string(), v.regex(pattern)), expected);
}

export const TEXT: Shape = matching(/./s, "a string");

export const FLAG: Shape = v.boolean("true or false");

export function between(least: number, most: number): Shape {
  return v.message(v.pipe(v.number(), v.minValue(least), v.maxValue(most)), `a number from ${least} to ${most}`);
}

export function wholeFrom(least: number): Shape {
  return v.message(v.pipe(v.number(), v.integer(), v.minValue(least)), `a whole number from ${least} up`);
}

export function oneOf(...choices: readonly (string | number | null)[]): Shape {
  return v.custom((value) => choices.some((choice) => choice === value), choices.map(show).join(" or "));
}

export function listOf(item: Shape): Shape {
  return v.array(item, "a list");
}

export function either(...shapes: readonly Shape[]): Shape {
  return v.union(shapes, ({ issues = [] }) => issues.map(({ message }) => message).join(" or "));
}

/** valibot would take a list for an object. */
const OBJECT = v.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "an object",
);

export function recordOf(name: RegExp, madeOf: string, item: Shape): Shape {
  return v.pipe(OBJECT, v.record(matching(name, `needs a name made of ${madeOf}`), item));
}

function fieldsOf(fields: Fields, required: readonly string[]): v.GenericSchema<Record<string, unknown>> {
  const entries = Object.entries(fields).map(([key, shape]) => [
    key,
    required.includes(key) ? shape : v.optional(shape),
  ]);
  return v.object(Object.fromEntries(entries), "is missing");
}

/** An object with the given fields, all optional but those in `required`. It may hold others as well. */
export function withFields(fields: Fields, required: readonly string[] = []): Shape {
  return v.pipe(OBJECT, fieldsOf(fields, required));
}

/** Like `withFields`, but any other field is a mistake. */
export function settingsOf<T>(fields: Readonly<Record<keyof T, Shape>>, required: readonly string[] = []): Shape {
  const known = Object.keys(fields);
  const key = v.picklist(
    known,
    ({ input }) => `is not a setting${didYouMean(String(input), known) || `; there are: ${known.join(", ")}`}`,
  );
  return v.pipe(OBJECT, v.record(key, v.unknown()), fieldsOf(fields, required));
}
