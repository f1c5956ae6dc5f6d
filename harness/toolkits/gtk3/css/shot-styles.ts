import { remember } from "../../../base/cache/remember.ts";
import type { Rgba } from "../../../base/color/color.ts";
import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import type { Cascade } from "./cascade.ts";
import { ComputedStyle, type Resolved } from "./computed-style.ts";
import { indexOfLonghand, LONGHANDS } from "./longhands.ts";
import { checkMeasures } from "./measures.ts";
import type { StyleNode } from "./node.ts";
import { printStyle } from "./print.ts";
import type { ColorExpression } from "./properties/color.ts";
import type { PrintedValue, Style, Styles, WidgetProperties } from "./style.ts";
import type { Longhand, Values } from "./values.ts";

/** What one node and its saved copies have used. */
interface Log {
  readonly styles: Set<ComputedStyle>;
  /** Values are kept whole, and taken apart into reads only when those are asked for. */
  readonly values: Pick<Resolved, "reads">[];
}

/** One node's view of a shared `ComputedStyle`, which notes each value that it hands out. */
class RecordingStyle implements Style {
  readonly owner: ShotStyles;
  readonly computed: ComputedStyle;
  readonly node: StyleNode;
  readonly #log: Log;
  /** A bit for each longhand that is in the log. */
  readonly #logged = new Uint8Array(Math.ceil(LONGHANDS.size / 8));

  constructor(owner: ShotStyles, node: StyleNode, computed: ComputedStyle, log: Log) {
    this.owner = owner;
    this.computed = computed;
    this.node = node;
    this.#log = log;
  }

  get<Name extends Longhand>(name: Name): Values[Name] {
    const resolved = this.computed.get(name);
    const index = indexOfLonghand(name);
    const byte = this.#logged[index >> 3] ?? 0;
    const bit = 1 << (index & 7);
    if ((byte & bit) === 0) this.#log.values.push(resolved);
    this.#logged[index >> 3] = byte | bit;
    return resolved.value;
  }

  originOf(name: Longhand): Origin | undefined {
    return this.computed.get(name).reads[0].origin;
  }

  isSet(name: Longhand): boolean {
    return this.computed.winner(name) !== undefined;
  }

  namedColor(name: string): Rgba | undefined {
    this.record(this.owner.cascade.sheet.describeColor(name));
    return this.#color({ kind: "name", name });
  }

  record(read: Read): void {
    this.#log.values.push({ reads: [read] });
  }

  /** The table fixes each name's type, so the caller's choice of method is taken on trust. */
  get widget(): WidgetProperties {
    const get = <T>(name: string): T => this.#widgetProperty(name) as T;
    const color = (name: string): Rgba | undefined => {
      const expression = get<ColorExpression | undefined>(name);
      return expression && this.#color(expression);
    };
    return { number: get, flag: get, choice: get, string: get, border: get, color };
  }

  #color(expression: ColorExpression): Rgba | undefined {
    return this.owner.cascade.sheet.colors.resolve(expression, () => this.get("color"));
  }

  #widgetProperty(name: string): unknown {
    const { sheet } = this.owner.cascade;
    const fallback = sheet.widgetProperties.defaultOf(name);
    for (const rule of this.owner.of(this.node.original ?? this.node).computed.rules) {
      const declaration = rule.block.widgetProperty(`-${name}`);
      for (const fault of declaration?.faults ?? []) this.owner.report(fault);
      if (declaration?.parsed === undefined) continue;
      const origins = sheet.originsOf(rule, declaration);
      const { property, text, at } = origins.origin;
      checkMeasures(property, declaration.parsed, at);
      this.record({ key: property, text, ...origins });
      return declaration.parsed;
    }
    return fallback;
  }
}

function isSameRead(a: Read, b: Read): boolean {
  return a.text === b.text && a.origin === b.origin && a.rule === b.rule;
}

export class ShotStyles implements Styles {
  readonly cascade: Cascade;
  readonly report: Report;
  readonly #logs = new Map<StyleNode, Log>();
  readonly #opened = new Map<StyleNode, ComputedStyle>();

  constructor(cascade: Cascade, report: Report) {
    this.cascade = cascade;
    this.report = report;
  }

  of(node: StyleNode): RecordingStyle {
    const cached = node.cachedStyle as RecordingStyle | undefined;
    if (cached?.owner === this) return cached;
    const computed = this.cascade.styleOf(node, node.parent && this.of(node.parent).computed);
    const log = remember(this.#logs, node.original ?? node, (): Log => ({ styles: new Set(), values: [] }));
    log.styles.add(computed);
    const style = new RecordingStyle(this, node, computed, log);
    node.cachedStyle = style;
    return style;
  }

  selectorsOf(node: StyleNode): Origin[] {
    const rules = new Set([...(this.#logs.get(node)?.styles ?? [])].flatMap((style) => style.rules));
    return [...rules].map((rule) => this.cascade.sheet.selectorOf(rule));
  }

  readsOf(node: StyleNode): Read[] {
    const byKey = new Map<string, Read[]>();
    for (const { reads } of this.#logs.get(node)?.values ?? []) {
      for (const read of reads) {
        const same = byKey.get(read.key);
        if (!same) byKey.set(read.key, [read]);
        else if (!same.some((known) => isSameRead(known, read))) same.push(read);
      }
    }
    // A parent's value or a saved copy's can differ from the node's own under the same name.
    const found: Read[] = [];
    for (const reads of byKey.values()) {
      reads.forEach((read, index) => {
        found.push(index === 0 ? read : { ...read, key: `${read.key} (${index + 1})` });
      });
    }
    return found;
  }

  markOpened(node: StyleNode): void {
    if (!node.visible) return;
    this.#opened.set(node, this.of(node).computed);
    for (const child of node.children) this.markOpened(child);
  }

  hasChanged(node: StyleNode, longhands: RegExp): boolean {
    const [opened, now] = [this.#opened.get(node), this.of(node).computed];
    if (!opened || opened === now) return false;
    return [...LONGHANDS.keys()].some((name) => longhands.test(name) && opened.get(name).text !== now.get(name).text);
  }

  print(node: StyleNode, lateClasses: readonly string[] = []): Record<string, PrintedValue> {
    const [opened, now] = [this.#opened.get(node), this.of(node).computed];
    if (!opened) return printStyle([now]);
    const early = opened.rules.filter(
      ({ selector }) => !selector.tests.some((test) => test.kind === "class" && lateClasses.includes(test.name)),
    );
    const parent = node.parent && this.#opened.get(node.parent);
    const first = early.length < opened.rules.length ? new ComputedStyle(this.cascade, early, parent) : opened;
    return printStyle([this.cascade.initial, first, opened, now]);
  }
}
