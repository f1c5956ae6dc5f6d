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

  /** As written, line by line. */
  get lines(): string[] {
    return this.#reader.text.slice(this.#start, this.#end).split(/\r\n?|\n/);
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

/** A declaration of a longhand or a shorthand, with a setting for each of its longhands. */
export interface StyleDeclaration extends Declaration {
  readonly longhands: readonly string[];
  readonly settings: readonly Setting[];
}

/** A declaration of a widget's style property, or a key's binding. GTK reports the faults of its value only when that is needed. */
export interface WidgetDeclaration extends Declaration {
  readonly parsed: unknown;
  readonly faults: readonly Diagnostic[];
}

export class Block {
  /** All that GTK took in, also those that a later one in the block replaces. */
  readonly declarations: (StyleDeclaration | WidgetDeclaration)[] = [];
  #winners: Map<string, StyleDeclaration | WidgetDeclaration> | undefined;

  longhand(name: string): StyleDeclaration | undefined {
    return this.#winner(name) as StyleDeclaration | undefined;
  }

  /** `name` is written as in a sheet: `-GtkDialog-button-spacing`. */
  widgetProperty(name: string): WidgetDeclaration | undefined {
    return this.#winner(name) as WidgetDeclaration | undefined;
  }

  #winner(name: string): Declaration | undefined {
    if (!this.#winners) {
      this.#winners = new Map();
      for (const each of this.declarations) {
        for (const key of "longhands" in each ? each.longhands : [each.property]) this.#winners.set(key, each);
      }
    }
    return this.#winners.get(name);
  }
}

/** A block with what stands before it: one selector, a keyframe's place in time, or a binding set's name. */
export interface HeadedBlock {
  readonly span: Pick<Span, "at" | "text">;
  readonly block: Block;
}

/** A keyframe, whose text is like `@keyframes spin 50%`, or a binding set. */
export interface AtBlock extends HeadedBlock {
  /** Such as `@keyframes spin`. The frames of one rule share this object. */
  readonly atRule: HeadedBlock["span"];
}

/** One selector of a list, with the list's block. */
export interface Rule extends HeadedBlock {
  readonly selector: Compound;
  readonly span: Span;
  /** Its place among all rules, in the order that they were read. */
  readonly index: number;
}

/** A style sheet with all that it imports. */
export interface Sheet {
  readonly rules: Rule[];
  readonly atBlocks: AtBlock[];
  /** The selectors of the blocks that have no declaration, and so make no rule. */
  readonly emptySelectors: Span[];
  /** Every definition in the order read. The last one of a name holds for the whole sheet. */
  readonly colors: ColorDefinition[];
  /** The files that were read, the main one first. */
  readonly sources: Set<string>;
}
