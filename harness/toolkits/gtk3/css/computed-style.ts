import { remember } from "../../../base/cache/remember.ts";
import { type Rgba, rgba } from "../../../base/color/color.ts";
import type { Read } from "../../../model/origin.ts";
import type { Cascade } from "./cascade.ts";
import { type Definition, indexOfLonghand, LONGHANDS } from "./longhands.ts";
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

/** Another value that one was made from. */
interface Input {
  readonly name: Longhand;
  readonly isParents: boolean;
  readonly resolved: Resolved;
}

/** A value as a rule last gave it. Most nodes that get it from that rule have the same inputs, and so share it. */
export interface Derived {
  readonly resolved: Resolved;
  readonly inputs: readonly Input[];
}

/** What computing one value has asked for. */
interface Asked {
  readonly inputs: Input[];
  readonly reads: Set<Read>;
  readonly files: string[];
}

/** The values that follow from a list of rules and a parent's style. All nodes that have both in common share one. */
export class ComputedStyle {
  /** The strongest first. */
  readonly rules: readonly Rule[];
  readonly #cascade: Cascade;
  readonly #parent: ComputedStyle | undefined;
  readonly #values = new Array<Resolved | undefined>(LONGHANDS.size);

  constructor(cascade: Cascade, rules: readonly Rule[], parent?: ComputedStyle) {
    this.#cascade = cascade;
    this.rules = rules;
    this.#parent = parent;
  }

  /** The rule that sets a longhand on this very node. */
  winner(name: string): Rule | undefined {
    for (const rule of this.rules) if (rule.block.longhand(name)) return rule;
    return undefined;
  }

  get<Name extends Longhand>(name: Name): Resolved<Values[Name]>;
  get(name: string): Resolved;
  get(name: string): Resolved {
    const index = indexOfLonghand(name);
    this.#values[index] ??= this.#resolve(name as Longhand);
    return this.#values[index];
  }

  #resolve(name: Longhand): Resolved {
    const definition = LONGHANDS.get(name) as Definition;
    const rule = this.winner(name);
    const parent = this.#parent;
    if (!parent) return this.#derive(name, definition, rule).resolved;
    if (!rule && definition.inherited) return parent.get(name);
    const byRule = remember(this.#cascade.derived, name, () => new Map());
    const last = byRule.get(rule);
    if (last && this.#has(last.inputs)) return last.resolved;
    const derived = this.#derive(name, definition, rule);
    byRule.set(rule, derived);
    return derived.resolved;
  }

  #has(inputs: readonly Input[]): boolean {
    return inputs.every(({ name, isParents, resolved }) => (isParents ? this.#parent : this)?.get(name) === resolved);
  }

  #derive(name: Longhand, definition: Definition, rule: Rule | undefined): Derived {
    const { sheet } = this.#cascade;
    const declaration = rule?.block.longhand(name);
    const setting = declaration?.settings[declaration.longhands.indexOf(name)] ?? "initial";
    const asked: Asked = { inputs: [], reads: new Set(), files: [] };
    const { value, text } = this.#compute(name, definition, setting, this.#scope(name, asked));
    const origins = rule && declaration && sheet.originsOf(rule, declaration);
    checkMeasures(name, value, origins?.origin.at);
    const images = asked.files.map((file) => ({ ...sheet.describeFile(file), ...origins }));
    const reads = [{ key: name, text, ...origins }, ...asked.reads, ...images] as const;
    return { resolved: { value, text, reads }, inputs: asked.inputs };
  }

  #compute(name: Longhand, definition: Definition, setting: Setting, scope: Scope): Computed<unknown> {
    if (typeof setting === "function") return setting(scope);
    if (this.#parent && (setting === "inherit" || (setting === "unset" && definition.inherited))) {
      return { value: scope.parent(name), text: this.#parent.get(name).text };
    }
    const { family } = this.#cascade.desktop;
    return name === "font-family" ? { value: [family], text: quoted(family) } : initialOf(definition)(scope);
  }

  #scope(longhand: Longhand, { inputs, reads, files }: Asked): Scope {
    const { sheet, desktop } = this.#cascade;
    const use = <Name extends Longhand>(style: ComputedStyle, name: Name): Values[Name] => {
      const resolved = style.get(name);
      inputs.push({ name, isParents: style !== this, resolved });
      for (const read of resolved.reads) reads.add(read);
      return resolved.value;
    };
    const own: Scope["own"] = (name) => use(this, name);
    const parent: Scope["parent"] = (name) => this.#parent && use(this.#parent, name);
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
        if (named) reads.add(sheet.describeColor(expression.name));
        return sheet.colors.resolve(expression, current) ?? (longhand === "color" ? WHITE : fallback());
      },
      useFile: (file) => files.push(file),
    };
  }
}
