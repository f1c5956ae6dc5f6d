import type { Color } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import type { Origin, Sourced } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { ColorRole, Thickness } from "./rc-style.ts";

export interface OptionToken {
  /** A `word` is an identifier or a keyword; a `mark` is one punctuation character. */
  readonly kind: "word" | "string" | "int" | "float" | "mark" | "end";
  /** A string's content, or else the token as written. */
  readonly text: string;
  /** The value of an `int` or a `float`. */
  readonly number: number;
  readonly at: Position;
}

/** What an engine reads its block with. A method that meets the wrong token throws a syntax error. */
export interface OptionReader {
  peek(): OptionToken;
  next(): OptionToken;
  /** Takes the punctuation mark or the word if it comes next. */
  accept(text: string): boolean;
  expect(text: string): void;
  int(): number;
  /** An int or a float. */
  number(): number;
  string(): string;
  /** One of these bare words. */
  word<T extends string>(allowed: readonly T[]): T;
  /** Any colour expression, with the symbolic colours of the enclosing style. They join the option's origin. */
  color(): Color;
  /** Searches for an image as GTK does, and reports `missing-image` when there is none. */
  findImage(name: string, at: Position): string | undefined;
  /** An origin for one part of a compound option, such as `file` in an `image` block. */
  origin(at: Position, property: string, text: string): Origin;
  warn(rule: string, message: string, at: Position): void;
  /** Throws the syntax error "expected …" at the token. */
  fail(token: OptionToken, expected: string): never;
}

/** One word that may start a statement in an engine's block. */
export interface EngineOption<T> {
  readonly name: string;
  /** Reads what follows the name, `=` included. Returning undefined leaves the option unset. */
  read(reader: OptionReader, at: Position): T | undefined;
  /** The value as text, for blame and `explain`. */
  format(value: T): string;
  /** The name to store the value under, when this is another spelling of an option. */
  readonly aliasOf?: string;
  /** Statements add up instead of replacing each other. */
  readonly repeatable?: boolean;
  /** Holds for every widget that the engine draws, even if its style is never attached. The last one read wins. */
  readonly global?: boolean;
  /** A number that sets the enclosing style's thickness, and is not stored as an option. */
  readonly sets?: Thickness;
}

/** What stands in for GTK's default colours and font on the widgets that an engine draws. */
export interface EngineDefaults {
  readonly colors: Readonly<Record<ColorRole, Readonly<Record<State, Sourced<Color>>>>>;
  readonly font: Sourced<FontDescription>;
}

/** How an engine that prepares its styles without GTK's help derives their shades. It loads no `bg_pixmap` either. */
export interface OwnShades {
  light(bg: Color): Color;
  dark(bg: Color): Color;
}

export interface EngineSyntax {
  readonly name: string;
  /** An engine without options passes over whatever its block holds, unless it `wantsEmptyBlock`. */
  readonly options: readonly EngineOption<unknown>[];
  readonly ownShades?: OwnShades;
  readonly wantsEmptyBlock?: boolean;
  readonly defaults?: EngineDefaults | undefined;
}
