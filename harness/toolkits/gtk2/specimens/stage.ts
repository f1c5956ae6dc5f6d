import { remember } from "../../../base/cache/remember.ts";
import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import { isInFile } from "../../../model/origin.ts";
import type { Variant } from "../../../model/render.ts";
import type { PatternRule } from "../rc/sheet.ts";
import { type PaintedWindow, paintWindow, type Shared } from "../render/paint-window.ts";
import { compilePattern } from "../style/pattern.ts";
import type { Widget } from "../widgets/widget.ts";
import { type Chain, chainOf, type Pattern } from "./chain.ts";
import { describePattern, fixedDirection, type Tile } from "./tile.ts";
import { SAMPLE_ID, treeOf } from "./tree.ts";

export interface BuiltTile extends PaintedWindow {
  /** The widgets that the tile's pattern matches, whether or not the theme still has it. Parents come first. */
  readonly matched: readonly Widget[];
  /** The one of them whose style a `use` takes: the first in the sample, if there is any. */
  readonly host: Widget | undefined;
}

function matching({ type, pattern }: Pattern, widgets: readonly Widget[]): Widget[] {
  const matches = compilePattern(type, pattern);
  return widgets.filter((widget) => {
    const { classes } = widget.context;
    const texts =
      type === "class" ? classes.ancestry(widget.type) : [type === "widget" ? widget.path : widget.classPath];
    return widget.isMapped && texts.some((text) => matches(text, classes));
  });
}

/** Builds and lays out tiles with one theme. */
export class Stage {
  readonly shared: Shared;
  readonly #variant: Variant;
  readonly #report: Report;
  readonly #chains = new Map<string, Chain>();

  constructor(shared: Shared, variant: Variant, report: Report) {
    this.shared = shared;
    this.#variant = variant;
    // A specimen's label says which of its widgets are drawn as plainer ones.
    this.#report = (found) => found.rule === "unsupported" || report(found);
  }

  chainOf(pattern: Pattern): Chain {
    return remember(this.#chains, describePattern(pattern), () => chainOf(pattern));
  }

  /** The theme's style rules with a pattern, which is given as `describePattern` words it. */
  rulesWith(pattern: string): PatternRule[] {
    return this.shared.theme.sheet.styleRules.filter(({ origin }) => origin.property === pattern && isInFile(origin));
  }

  /** Throws an `InputError` if GTK's widgets cannot be put together that way. */
  build(tile: Tile): BuiltTile {
    const { root, classes } = treeOf(tile, this.chainOf(tile));
    const scene = { name: "specimen", file: "", objects: () => [root], options: { classes } };
    const variant = { ...this.#variant, direction: fixedDirection(tile) ?? this.#variant.direction };
    const window = paintWindow(this.shared, scene, variant, {}, this.#report);
    const matched = matching(tile, window.widgets);
    const sample = window.toplevel.context.objects.find(SAMPLE_ID);
    const host =
      [sample, ...(sample?.descendants() ?? [])].find((each) => each && matched.includes(each)) ?? matched[0];
    return { matched, host, ...window };
  }
}
