// Tries tiles, to learn which of the theme's lines each one uses.

import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { type Origin, type Read, withUses } from "../../../model/origin.ts";
import { tooMany } from "../../common/specimens/pages.ts";
import type { Conditions } from "../engines/pixmap/conditions.ts";
import { recordedCalls } from "../paint/surface.ts";
import type { ResolvedStyle } from "../style/resolved-style.ts";
import type { Stage } from "./stage.ts";
import { formatTile, type Tile } from "./tile.ts";
import { pictureOf } from "./uses.ts";

export interface Trial {
  /** Empty unless the tile can be built and its pattern matches a widget in it. */
  readonly used: ReadonlySet<Origin>;
  readonly matches: boolean;
  /** The style of the last widget that it matches. */
  readonly innermost?: ResolvedStyle | undefined;
  /** The names of the values that were read, the classes of the widgets, and their paint calls. */
  readonly keys: ReadonlySet<string>;
  readonly types: readonly string[];
  readonly calls: readonly Conditions[];
}

const FAILED: Trial = { used: new Set(), matches: false, keys: new Set(), types: [], calls: [] };

/** A trial needs only what the engines read, so their shapes and images are dropped before they cost anything. */
class BlankCanvas extends Canvas {
  override fillRect(): void {}
  override fill(): void {}
  override stroke(): void {}
  override stamp(): void {}
  override image(): void {}
  override stripes(): void {}
  override tile(): void {}
}

export class Trials {
  readonly stage: Stage;
  readonly #done = new Map<string, Trial>();

  constructor(stage: Stage) {
    this.stage = stage;
  }

  of(tile: Tile): Trial {
    return remember(this.#done, formatTile(tile), () => {
      if (this.#done.size >= LIMITS.specimenTrials)
        throw tooMany("too many widgets had to be tried for the specimens", LIMITS.specimenTrials);
      try {
        return this.#try(tile);
      } catch (error) {
        if (error instanceof InputError) return FAILED;
        throw error;
      }
    });
  }

  usedBy(reads: readonly Read[]): Set<Origin> {
    const { declarations } = this.stage.shared.theme;
    return withUses([...new Set(reads)].flatMap((read) => declarations.usedBy(read)));
  }

  #try(tile: Tile): Trial {
    const built = this.stage.build(tile);
    if (built.matched.length === 0) return FAILED;
    const picture = pictureOf(built, tile.use);
    picture.draw(new BlankCanvas());
    const reads = picture.widgets.flatMap(({ usedStyle }) => [...(usedStyle?.reads.values() ?? [])]);
    const calls = recordedCalls(built.screen).map(({ call }) => ({
      function: call.function,
      detail: call.detail,
      state: call.state,
    }));
    return {
      used: this.usedBy(reads),
      matches: true,
      innermost: built.matched.at(-1)?.style.resolved,
      keys: new Set(reads.map(({ key }) => key)),
      types: [...new Set(built.widgets.map(({ type }) => type))],
      calls,
    };
  }
}
