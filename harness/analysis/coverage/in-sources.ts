import { remember } from "../../base/cache/remember.ts";
import { Diagnostics } from "../../base/diagnostics/diagnostic.ts";
import { byText } from "../../base/files/paths.ts";
import type { Origin } from "../../model/origin.ts";
import type { SourceMap } from "../../model/source-map.ts";
import { byFile, type Coverage, type CoveredLine, type Status } from "./coverage.ts";
import { placeKey } from "./used.ts";

/** Of the copies of one image, the first of these that any has counts. */
const STATUSES: readonly Status[] = ["used", "unshown", "dead"];

/** A source's line is used by the shots of all its copies, and dead only if it is dead in each. */
function linesInSources({ files, shots: most }: Coverage, sourceMap: SourceMap): Coverage["files"] {
  const origins = new Map<string, Origin>();
  const inSource = (origin: Origin): Origin => {
    const at = sourceMap.position(origin.at);
    return remember(origins, placeKey(at), () => ({ ...origin, at, text: sourceMap.text(origin.text) }));
  };
  const lines = new Map<Origin, CoveredLine>();
  for (const { origin: copy, block, shots, dead, isDrawn } of [...files.values()].flat()) {
    const origin = inSource(copy);
    const other = lines.get(origin) ?? { shots: 0, dead, isDrawn };
    const total = Math.min(most, shots + other.shots);
    lines.set(origin, {
      origin,
      block: block && inSource(block),
      shots: total,
      dead: dead && other.dead,
      isDrawn: isDrawn || other.isDrawn,
    });
  }
  return byFile(lines.values());
}

function imagesInSources({ images }: Coverage, sourceMap: SourceMap): Coverage["images"] {
  const statuses = new Map<string, Status>();
  for (const status of STATUSES) {
    for (const [path, each] of images) if (each === status) remember(statuses, sourceMap.file(path), () => status);
  }
  return new Map([...statuses].sort(([a], [b]) => byText(a, b)));
}

/** The coverage of the files that the author edits, from that of the files that the themes read. */
export function inSources(coverage: Coverage, sourceMap: SourceMap): Coverage {
  const images = imagesInSources(coverage, sourceMap);
  const strays = new Set(coverage.strays.map((path) => sourceMap.file(path)));
  const errors = new Diagnostics();
  for (const error of coverage.errors) errors.report(sourceMap.diagnostic(error));
  return {
    ...coverage,
    files: linesInSources(coverage, sourceMap),
    images,
    strays: [...strays].filter((path) => !images.has(path)).sort(byText),
    unread: [...new Set(coverage.unread.map((path) => sourceMap.file(path)))],
    errors: errors.all,
  };
}
