import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { type Origin, type Read, withUses } from "../../model/origin.ts";
import type { Sheet } from "../../toolkits/gtk2/rc/sheet.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";

/** A theme is read afresh for each variant, so a declaration is known by its place. */
export function placeKey({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** An option also counts for the `engine` line of its block. */
function originsOf({ key, origin, rule }: Read, { styles }: Sheet): (Origin | undefined)[] {
  const engine = origin?.style === undefined ? undefined : styles.get(origin.style)?.engine;
  return [origin, rule, engine && key.startsWith(`${engine.name}.`) ? engine.origin : undefined];
}

/** How many shots depend on each declaration, and which images any of them shows. */
export class Usage {
  readonly images = new Set<string>();
  readonly #shots = new Map<string, number>();

  add({ widgets, theme }: Shot): void {
    const reads = new Set(widgets.flatMap(({ usedStyle }) => [...(usedStyle?.reads.values() ?? [])]));
    const origins = withUses([...reads].flatMap((read) => originsOf(read, theme.sheet)));
    const places = new Set([...origins].map(({ at }) => placeKey(at)));
    for (const place of places) this.#shots.set(place, (this.#shots.get(place) ?? 0) + 1);
    for (const { file } of reads) if (file !== undefined) this.images.add(file);
  }

  shotsUsing({ at }: Origin): number {
    return this.#shots.get(placeKey(at)) ?? 0;
  }
}
