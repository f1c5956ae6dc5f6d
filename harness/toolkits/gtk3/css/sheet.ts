import type { Diagnostic, Position } from "../../../base/diagnostics/diagnostic.ts";
import type { ColorExpression } from "./properties/color.ts";
import type { Reader } from "./reader.ts";
import type { Compound } from "./selector.ts";
import type { Setting } from "./shorthands.ts";

/** A stretch of a file. Its place and its text are worked out only when asked for, as most never are. */
export class Span {
  readonly #reader: Reader;
  readonly #start: number;
  readonly #end: number;

  /** From `start` to where the reader is now. */
  constructor(reader: Reader, start: number) {
    this.#reader = reader;
    this.#start = start;
    this.#end = reader.offset;
  }

  get at(): Position {
    return this.#reader.positionOf(this.#start);
  }

  get end(): Position {
    return this.#reader.positionOf(this.#end);
  }

  /** On one line, and without comments. */
  get text(): string {
    return this.#reader.text
      .slice(this.#start, this.#end)
      .replace(/("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?:\s|\/\*.*?(?:\*\/|$))+/gs, (_, string) => string ?? " ")
      .trim();
  }
}

/** `property: value`, or a `@define-color`. */
export interface Declaration {
  /** As GTK names it today. */
  readonly property: string;
  readonly name: Span;
  readonly value: Span;
  /** The `@names` and the image files in its value. */
  readonly colorNames: readonly string[];
  readonly files: readonly string[];
}

export interface ColorDefinition extends Declaration {
  readonly color: ColorExpression;
}

/** What a block gives to a longhand. */
export interface Assignment {
  readonly declaration: Declaration;
  readonly setting: Setting;
}

/** What a block gives to a widget's style property. GTK reports the faults of such a value only when it is needed. */
export interface WidgetAssignment {
  readonly declaration: Declaration;
  readonly value: unknown;
  readonly faults: readonly Diagnostic[];
}

export interface Block {
  /** All that GTK took in, also those that a later one in the block replaces. */
  readonly declarations: Declaration[];
  readonly longhands: Map<string, Assignment>;
  /** By names such as `GtkDialog-button-spacing`. */
  readonly widgetProperties: Map<string, WidgetAssignment>;
}

/** One selector of a list, with the list's block. */
export interface Rule {
  readonly selector: Compound;
  readonly span: Span;
  readonly specificity: number;
  /** Its place among all rules, in the order that they were read. */
  readonly index: number;
  readonly block: Block;
}

/** A style sheet with all that it imports. */
export interface Sheet {
  readonly rules: Rule[];
  /** Every definition in the order read. The last one of a name holds for the whole sheet. */
  readonly colors: ColorDefinition[];
  /** The text of each file that was read. */
  readonly sources: Map<string, string>;
}
