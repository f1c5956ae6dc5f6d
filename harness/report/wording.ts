// Phrases that the terminal, the summaries and the page share. It imports nothing of Node's.
import { counted } from "../base/diagnostics/counted.ts";
import type { Size } from "../base/geometry/rect.ts";
import { type Results, type ShotResult, STATUSES, withStatus } from "../runner/results/results.ts";

/** In place of the advice to accept: pictures of a theme that GTK reads only in part must not become baselines. */
export const ERRORS_FIRST = "Fix the errors first: the pictures may differ only because of them.";

export function sizeText(size: Size | undefined): string {
  return size ? `${size.width}×${size.height}` : "";
}

/** `412 pixels`, or `size 6×6 → 7×6`. */
export function extentOf({ pixels, size, expectedSize }: ShotResult): string {
  const [before, after] = [sizeText(expectedSize), sizeText(size)];
  return before === after ? counted(pixels, "pixel") : `size ${before} → ${after}`;
}

/** `3 shots: 2 changed, 1 new`. */
export function totalsOf(results: Results): string {
  const { shots, shard, against } = results;
  const parts = STATUSES.flatMap((status) => {
    const { length } = withStatus(results, status);
    if (length === 0) return [];
    return status === "error" ? counted(length, status) : `${length} ${status}`;
  });
  const scope = [shard && ` in shard ${shard.index}/${shard.count}`, against && ` against ${against}`].filter(Boolean);
  const taken = shots.length - withStatus(results, "obsolete").length;
  return `${counted(taken, "shot")}${scope.join("")}${parts.length > 0 ? `: ${parts.join(", ")}` : ""}`;
}
