import { remember } from "../../../base/cache/remember.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import { ComputedStyle, type Derived } from "./computed-style.ts";
import type { WidgetPropertyTable } from "./declaration.ts";
import { NamedColors } from "./named-colors.ts";
import type { StyleNode } from "./node.ts";
import { RuleIndex } from "./rule-index.ts";
import type { Declaration, HeadedBlock, Rule, Sheet } from "./sheet.ts";

/** The `property` of a selector's origin. */
export const SELECTOR = "selector";

/** What computed values need to know of the desktop. */
export interface Desktop {
  readonly scale: number;
  /** The default font. Its size is in points, unless `isInPixels`. */
  readonly family: string;
  readonly size: number;
  readonly isInPixels: boolean;
}

/** A sheet, prepared once for all desktops. */
export class PreparedSheet {
  readonly colors: NamedColors;
  readonly widgetProperties: WidgetPropertyTable;
  /** The read for an image file: its name, and a hash of its content. */
  readonly describeFile: (file: string) => Read;
  readonly #rules: readonly Rule[];
  #index: RuleIndex | undefined;
  readonly #selectors = new Map<HeadedBlock, Origin>();
  readonly #origins = new Map<HeadedBlock, Map<Declaration, Origin>>();

  constructor(sheet: Sheet, widgetProperties: WidgetPropertyTable, describeFile: (file: string) => Read) {
    this.#rules = sheet.rules;
    this.colors = new NamedColors(sheet.colors);
    this.widgetProperties = widgetProperties;
    this.describeFile = describeFile;
  }

  /** The rules that match, the strongest first. */
  matching(node: StyleNode): Rule[] {
    this.#index ??= new RuleIndex(this.#rules);
    return this.#index.matching(node);
  }

  /** The origin of a rule's selector. It is always the same object. */
  selectorOf(rule: HeadedBlock): Origin {
    return remember(this.#selectors, rule, () => {
      const { at, text } = rule.span;
      return { at, property: SELECTOR, text, style: text };
    });
  }

  /** A declaration as one rule brings it. Its `style` is that rule's selector. */
  originsOf(rule: HeadedBlock, declaration: Declaration): { origin: Origin; rule: Origin } {
    const selector = this.selectorOf(rule);
    const known = remember(this.#origins, rule, () => new Map());
    const origin = remember(known, declaration, () => ({ ...this.colors.originOf(declaration), style: selector.text }));
    return { origin, rule: selector };
  }

  describeColor(name: string): Read {
    const definition = this.colors.definitions.get(name);
    const origin = definition && this.colors.originOf(definition);
    return { key: `@${name}`, text: origin?.text ?? "(not defined)", origin };
  }
}

/** The computed styles of a sheet on one desktop, which all its shots share. */
export class Cascade {
  readonly sheet: PreparedSheet;
  readonly desktop: Desktop;
  /** What a node has before it is first styled. */
  readonly initial: ComputedStyle = new ComputedStyle(this, []);
  /** For each longhand, the value that each rule, or no rule, last gave it. */
  readonly derived = new Map<string, Map<Rule | undefined, Derived>>();
  readonly #styles = new Map<ComputedStyle | undefined, Map<string, ComputedStyle>>();

  constructor(sheet: PreparedSheet, desktop: Desktop) {
    this.sheet = sheet;
    this.desktop = desktop;
  }

  styleOf(node: StyleNode, parent: ComputedStyle | undefined): ComputedStyle {
    const rules = this.sheet.matching(node);
    const siblings = remember(this.#styles, parent, () => new Map());
    return remember(siblings, rules.map(({ index }) => index).join(), () => new ComputedStyle(this, rules, parent));
  }
}
