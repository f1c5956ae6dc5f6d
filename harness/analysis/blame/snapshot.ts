import { basename } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import { hashOf } from "../../base/files/hash.ts";
import { type Entry, entryOf, formatEntries, identityOf, SECTIONS, styleSection } from "../../model/entry.ts";
import { isInFile, type Origin, type Read } from "../../model/origin.ts";
import { CONDITIONS } from "../../toolkits/gtk2/engines/pixmap/conditions.ts";
import { Declarations } from "../../toolkits/gtk2/record/declarations.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";
import type { Layer } from "../../toolkits/gtk2/style/cascade.ts";
import type { Widget } from "../../toolkits/gtk2/widgets/widget.ts";

/** Something that a picture depends on, with the line behind it and the widgets that it matters to. */
export interface Dependency extends Entry {
  readonly origin: Origin | undefined;
  readonly readers: Set<Widget>;
}

export const UNUSABLE = "(unusable)";
const HASH_DIGITS = 8;
/** How a read gives an image. */
const NAMED_IMAGE = /^"?(.+?)"? ([\da-f]{12,}|\(unusable\))$/;
/** An image block's conditions are its name, and need no lines of their own. */
const CONDITION_NAMES: ReadonlySet<string> = new Set(Object.values(CONDITIONS).map(({ name }) => name));

function areTied({ match: a }: Layer, { match: b }: Layer): boolean {
  return a?.matched === b?.matched && a?.rule.type === b?.rule.type && a?.rule.priority === b?.rule.priority;
}

class Collector {
  readonly found = new Map<string, Dependency>();
  readonly #byOrigin = new Map<Origin, Dependency>();
  readonly #declarations: Declarations;

  constructor({ theme, widgets }: Shot) {
    this.#declarations = Declarations.of(theme.sheet);
    for (const widget of widgets) this.#addWidget(widget);
    const used = new Set([...this.#byOrigin.keys()].map(({ at }) => at.file));
    for (const file of theme.sources) if (used.has(file)) this.#add(entryOf(SECTIONS.files, basename(file), "read"));
    for (const { severity, message, at } of theme.diagnostics) {
      if (severity !== "error" || !at) continue;
      const entry = entryOf(SECTIONS.errors, basename(at.file), message.replace(/ \(GTK stops here.*$/, ""));
      this.#add(entry, { at, property: entry.property, text: message });
    }
    const tree = widgets.map(({ classPath, path, state }) => `${classPath} ${path} ${state}\n`).join("");
    this.#add(entryOf(SECTIONS.scene, "widgets", hashOf(tree).slice(0, HASH_DIGITS)));
  }

  #add(entry: Entry, origin?: Origin): Dependency {
    return remember(this.found, identityOf(entry), () => ({ origin, readers: new Set<Widget>(), ...entry }));
  }

  #addWidget(widget: Widget): void {
    const style = widget.usedStyle;
    if (!style) return;
    const rules = new Set<Origin | undefined>();
    for (const read of style.reads.values()) {
      this.#addRead(read, widget);
      rules.add(read.rule);
    }
    const layers = style.resolved.layers.filter(({ match }) => isInFile(match?.rule.origin));
    for (const [index, layer] of layers.entries()) {
      const rule = layer.match?.rule.origin;
      this.#addOrigin(rule, widget);
      for (const parent of this.#declarations.parentsOf(layer.style)) this.#addOrigin(parent, widget);
      if (rules.has(rule)) this.#addOrder(layer, layers.slice(index + 1), widget);
    }
  }

  #addOrder(winner: Layer, weaker: readonly Layer[], widget: Widget): void {
    for (const { style } of weaker.filter((layer) => areTied(winner, layer))) {
      const entry = entryOf(SECTIONS.order, styleSection(winner.style.name), `over ${styleSection(style.name)}`);
      this.#add(entry, winner.match?.rule.origin).readers.add(widget);
    }
  }

  #addRead({ key, text, origin, rule, file }: Read, widget: Widget): void {
    const [, name, hash] = (file || text.endsWith(UNUSABLE) ? NAMED_IMAGE.exec(text) : null) ?? [];
    if (name && hash) {
      const entry = entryOf(SECTIONS.images, name, hash === UNUSABLE ? hash : hash.slice(0, HASH_DIGITS));
      this.#add(entry, origin).readers.add(widget);
    }
    // An icon's other sources decide whether this one is chosen, so the whole list counts.
    const stockId = /^stock\[(".*")\]$/.exec(origin?.property ?? "")?.[1];
    const whole = stockId === undefined ? origin : widget.style.resolved.stock(JSON.parse(stockId)).read.origin;
    const isCondition = key.includes(".image[") && CONDITION_NAMES.has(origin?.property ?? "");
    if (!isCondition) this.#addOrigin(whole, widget);
    this.#addOrigin(rule, widget);
  }

  #addOrigin(origin: Origin | undefined, widget: Widget): void {
    if (!isInFile(origin)) return;
    const { readers } = remember(this.#byOrigin, origin, () => this.#add(this.#declarations.name(origin), origin));
    if (readers.has(widget)) return;
    readers.add(widget);
    for (const used of origin.uses ?? []) this.#addOrigin(used, widget);
  }
}

const collected = new WeakMap<Shot, ReadonlyMap<string, Dependency>>();

/** What a shot depends on, by identity. */
export function dependenciesOf(shot: Shot): ReadonlyMap<string, Dependency> {
  return remember(collected, shot, () => new Collector(shot).found);
}

/** The body of a snapshot: whole lines, with no line numbers and no paths of this machine. */
export function snapshotValues(shot: Shot): string {
  return formatEntries(dependenciesOf(shot).values());
}
