/** A folder of an icon theme, as its index.theme describes it. */
export interface IconFolder {
  readonly type: "fixed" | "scalable" | "threshold";
  readonly size: number;
  /** The sizes that it serves. */
  readonly least: number;
  readonly most: number;
}

export function thresholdFolder(size: number, threshold = 2): IconFolder {
  return { type: "threshold", size, least: size - threshold, most: size + threshold };
}

function serves({ least, most }: IconFolder, pixels: number): boolean {
  return pixels >= least && pixels <= most;
}

function leastBy<T>(items: readonly T[], cost: (item: T) => number): T | undefined {
  return items.toSorted((a, b) => cost(a) - cost(b))[0];
}

/**
 * The folder to take an icon from: one that serves the size, or else the nearest larger one, or else the nearest smaller.
 * A scalable folder wins only when it is listed before every other that serves.
 */
export function bestFolder<T extends IconFolder>(folders: readonly T[], pixels: number): T | undefined {
  const serving = folders.filter((folder) => serves(folder, pixels));
  if (serving[0]?.type === "scalable") return serving[0];
  const drawnToSize = serving.filter(({ type }) => type !== "scalable");
  const larger = folders.filter(({ least }) => least > pixels);
  return (
    leastBy(drawnToSize, ({ size }) => Math.abs(size - pixels)) ??
    leastBy(larger, ({ least }) => least) ??
    leastBy(folders, ({ most }) => -most)
  );
}

/** How much a picture from this folder is scaled when `pixels` are asked for. */
export function folderScale(folder: IconFolder, pixels: number): number {
  const asItIs = folder.type === "fixed" || (folder.type === "threshold" && serves(folder, pixels));
  return asItIs ? 1 : pixels / folder.size;
}
