import type { Rgba } from "../../../base/color/color.ts";
import type { ColorExpression } from "./properties/color.ts";
import { Reader } from "./reader.ts";
import { atDeclarationEnd } from "./skip.ts";
import type { Longhand, Values } from "./values.ts";
import { foreignSyntaxAt, WEB_ONLY, withCure } from "./web.ts";

/** A computed value, and how GTK prints it. */
export interface Computed<T> {
  readonly value: T;
  readonly text: string;
}

/** What computing a value can ask for. All that it asks becomes part of the value's record. */
export interface Scope {
  readonly longhand: Longhand;
  /** Device pixels for each CSS pixel. */
  readonly scale: number;
  /** The size of the desktop's font, in pixels. */
  defaultFontSize(): number;
  own<Name extends Longhand>(name: Name): Values[Name];
  /** Undefined at the root. */
  parent<Name extends Longhand>(name: Name): Values[Name] | undefined;
  color(expression: ColorExpression): Rgba;
  useFile(file: string): void;
}

/** A value as it was written, ready to be computed for any node. */
export type Specified<T = unknown> = (scope: Scope) => Computed<T>;

/** Reads a value, or reports why not and gives up. */
export type Parse<T> = (reader: SheetReader) => Specified<T>;

/** Reads a value if one of its kind comes next. */
export type TryParse<T> = (reader: SheetReader) => Specified<T> | undefined;

/** What values need from the sheet that they stand in. */
export interface SheetContext {
  /** The path for a `url()` or an `@import` in the file `from`. Only in a `url()` does a scheme count as one. */
  locate(address: string, from: string, isUrl: boolean): string;
  readonly bindingSets: ReadonlySet<string>;
}

export class SheetReader extends Reader {
  readonly context: SheetContext;
  /** Whatever reads a `@name` or a file's name adds it here. */
  colorNames: string[] = [];
  files: string[] = [];

  constructor(context: SheetContext, ...rest: ConstructorParameters<typeof Reader>) {
    super(...rest);
    this.context = context;
  }

  /** Where the text is another dialect's, says that in place of what was expected. */
  override error(message: string, from: number = this.offset, rule?: string): void {
    const foreign = foreignSyntaxAt(this.text, from);
    super.error(foreign ?? withCure(message, this.text, from), from, foreign ? WEB_ONLY : rule);
  }

  /** What `read` gives, with the `@names` and the files that it came across. */
  noting<T>(read: () => T): { result: T; colorNames: string[]; files: string[] } {
    this.colorNames = [];
    this.files = [];
    return { result: read(), colorNames: this.colorNames, files: this.files };
  }
}

export function constant<const T>(value: T, text: string = String(value)): Specified<T> {
  const computed = { value, text };
  return () => computed;
}

export function tryKeyword<const Word extends string>(words: readonly Word[]): TryParse<Word> {
  return (reader) => {
    const word = reader.acceptAny(words);
    return word && constant(word);
  };
}

export function required<T>(parse: TryParse<T>, what: string): Parse<T> {
  return (reader) => parse(reader) ?? reader.expected(what);
}

export function keyword<const Word extends string>(words: readonly Word[]): Parse<Word> {
  return required(tryKeyword(words), `one of ${words.join(", ")}`);
}

export function separatedByCommas<T>(reader: SheetReader, read: (reader: SheetReader) => T): T[] {
  const items = [read(reader)];
  while (reader.accept(",")) items.push(read(reader));
  return items;
}

export function joined<T>(items: readonly Specified<T>[], separator = ", "): Specified<T[]> {
  return (scope) => {
    const computed = items.map((item) => item(scope));
    return { value: computed.map(({ value }) => value), text: computed.map(({ text }) => text).join(separator) };
  };
}

export function listOf<T>(parse: Parse<T>): Parse<T[]> {
  return (reader) => joined(separatedByCommas(reader, parse));
}

export function atItemEnd(reader: Reader): boolean {
  return reader.next === "," || atDeclarationEnd(reader);
}

/** Reads parts in any order, each at most once. Where several could come next, the first one listed is taken. */
export function inAnyOrder<Parts extends Record<string, (reader: SheetReader) => unknown>>(
  reader: SheetReader,
  parts: Parts,
): { [Name in keyof Parts]?: ReturnType<Parts[Name]> } {
  const found: Record<string, unknown> = {};
  const readOne = (): boolean => {
    for (const name in parts) {
      if (found[name] !== undefined) continue;
      found[name] = parts[name]?.(reader);
      if (found[name] !== undefined) return true;
    }
    return false;
  };
  while (readOne() && !atItemEnd(reader));
  return found as { [Name in keyof Parts]?: ReturnType<Parts[Name]> };
}

export type Four<T> = readonly [T, T, T, T];

/** Reads one to four values, and repeats them as CSS does for top, right, bottom and left. */
export function readFour<T>(reader: SheetReader, read: (reader: SheetReader) => T | undefined, what: string): Four<T> {
  const top = read(reader) ?? reader.expected(what);
  const right = read(reader);
  const bottom = right === undefined ? undefined : read(reader);
  const left = bottom === undefined ? undefined : read(reader);
  return [top, right ?? top, bottom ?? top, left ?? right ?? top];
}

export function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[\n\r\f]/g, (mark) => `\\${mark.charCodeAt(0).toString(16).toUpperCase()} `);
  return `"${escaped}"`;
}
