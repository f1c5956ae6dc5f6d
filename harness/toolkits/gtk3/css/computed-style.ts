import { remember } from "../../../base/cache/remember.ts";
import { type Rgba, rgba } from "../../../base/color/color.ts";
import type { Read } from "../../../model/origin.ts";
import type { Cascade } from "./cascade.ts";
import { type Definition, LONGHANDS } from "./longhands.ts";
import { checkMeasures } from "./measures.ts";
import { TRANSPARENT } from "./properties/color.ts";
import type { Rule } from "./sheet.ts";
import type { Setting } from "./shorthands.ts";
import { type Computed, constant, quoted, type Scope, SheetReader, type Specified } from "./specified.ts";
import type { Longhand, Values } from "./values.ts";

/** A computed value with its own read first, and then those of the values and the files that it was made from. */
export interface Resolved<T = unknown> extends Computed<T> {
  readonly reads: readonly [Read, ...Read[]];
}

const WHITE = rgba(1, 1, 1);
/** Where a colour cannot be resolved, these get `color`, and all others but `color` itself are transparent. */
const FALLS_BACK_ON_COLOR = /^(?:border-.*|outline|.*caret)-color$|palette/;

const initials = new Map<Definition, Specified>();

export function initialOf(definition: Definition): Specified {
  return remember(initials, definition, () => {
    if (definition.initial === undefined) return constant(undefined, "initial");
    const context = { locate: () => "", bindingSets: new Set<string>() };
    return definition.parse(new SheetReader(context, definition.initial, "<initial>", () => {}));
  });
}

/** The values that follow from a list of rules and a parent's style. All nodes that have both in common share one. */
export class ComputedStyle {
  /** The strongest first. */
  readonly rules: readonly Rule[];
  readonly #cascade: Cascade;
  readonly #parent: ComputedStyle | undefined;
  readonly #values = new Map<string, Resolved>();

  constructor(cascade: Cascade, rules: readonly Rule[], parent?: ComputedStyle) {
    this.#cascade = cascade;
    this.rules = rules;
    this.#parent = parent;
  }

  /** The rule that sets a longhand on this very node. */
  winner(name: string): Rule | undefined {
    return this.rules.find(({ block }) => block.longhand(name));
  }

  get<Name extends Longhand>(name: Name): Resolved<Values[Name]>;
  get(name: string): Resolved;
  get(name: string): Resolved {
    let resolved = this.#values.get(name);
    if (!resolved) {
      resolved = this.#resolve(name as Longhand);
      this.#values.set(name, resolved);
    }
    return resolved;
  }

  #resolve(name: Longhand): Resolved {
    const definition = LONGHANDS.get(name) as Definition;
    const rule = this.winner(name);
    if (!rule && definition.inherited && this.#parent) return this.#parent.get(name);
    const declaration = rule?.block.longhand(name);
    const setting = declaration?.settings[declaration.longhands.indexOf(name)] ?? "initial";
    const others = new Set<Read>();
    const files: string[] = [];
    const { value, text } = this.#compute(name, definition, setting, this.#scope(name, others, files));
    const origins = rule && declaration && this.#cascade.sheet.originsOf(rule, declaration);
    checkMeasures(name, value, origins?.origin.at);
    const images = files.map((file) => ({ ...this.#cascade.sheet.describeFile(file), ...origins }));
    return { value, text, reads: [{ key: name, text, ...origins }, ...others, ...images] };
  }

  #compute(name: Longhand, definition: Definition, setting: Setting, scope: Scope): Computed<unknown> {
    if (typeof setting === "function") return setting(scope);
    if (this.#parent && (setting === "inherit" || (setting === "unset" && definition.inherited))) {
      return { value: scope.parent(name), text: this.#parent.get(name).text };
    }
    const { family } = this.#cascade.desktop;
    return name === "font-family" ? { value: [family], text: quoted(family) } : initialOf(definition)(scope);
  }

  #scope(longhand: Longhand, others: Set<Read>, files: string[]): Scope {
    const { sheet, desktop } = this.#cascade;
    const use = <T>({ value, reads }: Resolved<T>): T => {
      for (const read of reads) others.add(read);
      return value;
    };
    const own: Scope["own"] = (name) => use(this.get(name));
    const parent: Scope["parent"] = (name) => this.#parent && use(this.#parent.get(name));
    const current = (): Rgba => (longhand === "color" ? (parent("color") ?? WHITE) : own("color"));
    const fallback = (): Rgba => (FALLS_BACK_ON_COLOR.test(longhand) ? current() : TRANSPARENT);
    return {
      longhand,
      scale: desktop.scale,
      own,
      parent,
      defaultFontSize: () => (desktop.isInPixels ? desktop.size : (desktop.size * own("-gtk-dpi")) / 72),
      color: (expression) => {
        // The default palette names colours that no declaration does.
        const named = longhand === "-gtk-icon-palette" && expression.kind === "name";
        if (named) others.add(sheet.describeColor(expression.name));
        return sheet.colors.resolve(expression, current) ?? (longhand === "color" ? WHITE : fallback());
      },
      useFile: (file) => files.push(file),
    };
  }
}
