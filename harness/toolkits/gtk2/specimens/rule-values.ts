// What a pattern's rules give its widgets, in words that do not depend on how the theme spells, orders or names it.
import { remember } from "../../../base/cache/remember.ts";
import { byText } from "../../../base/files/paths.ts";
import { entryOf, SECTIONS } from "../../../model/entry.ts";
import { isInFile, type Origin } from "../../../model/origin.ts";
import type { ImpliedEntry } from "../../../model/shot.ts";
import { hashOfPixels } from "../../common/specimens/checksums.ts";
import { CONDITIONS } from "../engines/pixmap/conditions.ts";
import { imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { ImageRule } from "../engines/pixmap/rule.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { PatternRule, Sheet } from "../rc/sheet.ts";
import { parentLines } from "../record/carriers.ts";
import { findBrought, findDead } from "../record/dead/find-dead.ts";
import type { Outcome } from "../record/dead/style-values.ts";
import { namedImages } from "../record/named-images.ts";
import type { Shared } from "../render/paint-window.ts";
import { describePattern } from "./tile.ts";
import { propertyValue } from "./values.ts";

/** A rule that brings lines of the theme to some widget. */
export interface LiveRule {
  readonly rule: PatternRule;
  readonly style: RcStyle;
  readonly lines: readonly Outcome[];
  /** Its line or, where GTK itself attaches a style that the theme adds to, the first of `lines`. */
  readonly origin: Origin;
}

/** One value, or one image block. */
export interface RuleValue {
  /** As in a `Read`. */
  readonly key: string;
  readonly origin: Origin;
  readonly block: ImageRule | undefined;
  /** For a block, without its conditions. */
  readonly text: string;
  readonly dependencies: readonly (Origin | ImpliedEntry)[];
}

type Worded = Pick<RuleValue, "text" | "dependencies">;

/** An image's name is the first string of its line. */
const IMAGE_NAME = /"(?:\\.|[^"\\])*"/;
const CONDITION_OPTIONS: ReadonlySet<unknown> = new Set(Object.values(CONDITIONS));

/** By `describePattern`. The colour scheme, which every style holds, counts for none. */
export function rulesByPattern(sheet: Sheet): Map<string, LiveRule[]> {
  const byPattern = new Map<string, LiveRule[]>();
  for (const [rule, all] of findBrought(sheet)) {
    const lines = all.filter(({ origin }) => isInFile(origin) && origin.style !== undefined);
    const [style, origin] = [sheet.styles.get(rule.target), [rule.origin, lines[0]?.origin].find(isInFile)];
    if (style && origin) remember(byPattern, describePattern(rule), () => []).push({ rule, style, lines, origin });
  }
  return byPattern;
}

export class RuleValues {
  readonly #shared: Shared;
  readonly #paths: ReadonlyMap<Origin, string>;
  readonly #blocks: ReadonlyMap<Origin, ImageRule>;
  readonly #values = new Map<Origin, RuleValue>();
  readonly #pixelHashes = new Map<string, string>();

  constructor(shared: Shared) {
    const { sheet } = shared.theme;
    const blocks = [...sheet.styles.values()].flatMap(imageRulesOf);
    this.#shared = shared;
    this.#paths = new Map(namedImages(sheet).map(({ origin, path }) => [origin, path]));
    this.#blocks = new Map(blocks.map(({ origin, rule }) => [origin, rule]));
  }

  of({ style, lines }: LiveRule): RuleValue[] {
    const globals = lines.some(({ key }) => key === "engine") ? [...(style.engine?.globals ?? [])] : [];
    return [...lines, ...globals.flatMap(([key, { origin }]) => (origin ? { key, origin } : []))].map(
      ({ key, origin }) => remember(this.#values, origin, () => this.#valueOf(key, origin, style)),
    );
  }

  /** The lines that carry the values: the rules themselves, and their styles' `= "parent"`. */
  carriersOf(rules: readonly LiveRule[]): Origin[] {
    return rules.flatMap(({ rule, style }) => [rule.origin, ...parentLines(style, this.#shared.theme.sheet)]);
  }

  #valueOf(key: string, origin: Origin, style: RcStyle): RuleValue {
    const block = this.#blocks.get(origin);
    const raw = style.properties.get(key)?.value;
    const { text, dependencies } = block ? this.#wordBlock(block, origin) : this.#wordLine(origin);
    return { key, origin, block, text: raw ? propertyValue(key, raw).read.text : text, dependencies };
  }

  #wordBlock({ fields }: ImageRule, origin: Origin): Worded {
    const dead = findDead(this.#shared.theme.sheet);
    const lines = [...fields]
      .filter(([option, field]) => !CONDITION_OPTIONS.has(option) && !dead.has(field.origin))
      .sort(([a], [b]) => byText(a.name, b.name))
      .map(([{ name }, field]) => ({ name, ...this.#wordLine(field.origin) }));
    return {
      text: lines.map(({ name, text }) => `${name} ${text}`).join(" "),
      dependencies: [origin, ...lines.flatMap(({ dependencies }) => dependencies)],
    };
  }

  /** An image counts by its pixels, and not by its name. */
  #wordLine(origin: Origin): Worded {
    const { theme, files, images } = this.#shared;
    const path = this.#paths.get(origin);
    // The pictures that draw an image report what is wrong with it.
    const image = path === undefined ? undefined : images.source(files, () => undefined, theme).load(path, origin.at);
    if (!image) return { text: origin.text, dependencies: [origin] };
    const pixels = remember(this.#pixelHashes, image.hash, () => hashOfPixels(image.bitmap));
    const name = IMAGE_NAME.exec(origin.text)?.[0].slice(1, -1) ?? origin.text;
    return {
      text: origin.text.replace(IMAGE_NAME, pixels),
      dependencies: [origin, { entry: entryOf(SECTIONS.images, name, image.hash), origin }],
    };
  }
}
