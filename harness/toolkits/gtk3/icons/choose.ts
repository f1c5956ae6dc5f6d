import { clamp } from "../../../base/geometry/numbers.ts";
import type { IconFolder } from "../../common/icons/icon-folders.ts";

type Folder = IconFolder & { readonly scale: number };

/** By how many pixels a folder misses the size asked for. */
function distance({ type, least, most, scale }: Folder, size: number, screen: number): number {
  // GTK forgets the screen's scale when it asks whether a scalable folder is too small.
  if (type === "scalable" && size * screen >= least * scale && size <= most * scale) return 0;
  return Math.abs(size * screen - clamp(size * screen, least * scale, most * scale));
}

/** Whether GTK takes a folder in place of one that is listed before it. */
function beats(later: Folder, earlier: Folder, size: number, screen: number): boolean {
  const isExact = distance(later, size, screen) === 0;
  const faults = (folder: Folder): number[] => [
    isExact ? 0 : Number(folder.size < size),
    distance(folder, size, screen),
    Number(folder.scale !== screen),
    Number(folder.type === "scalable"),
    Math.abs(size * screen - folder.size * folder.scale),
  ];
  const others = faults(earlier);
  const deciding = faults(later)
    .map((fault, index) => fault - (others[index] ?? 0))
    .find(Boolean);
  return (deciding ?? 0) <= 0;
}

/** The folder to take an icon of `size` CSS pixels from, for a screen with `screen` pixels to each. */
export function chooseFolder<T extends Folder>(folders: readonly T[], size: number, screen: number): T | undefined {
  return folders.reduce<T | undefined>(
    (best, folder) => (!best || beats(folder, best, size, screen) ? folder : best),
    undefined,
  );
}

/**
 * How much the chosen folder's icon is enlarged. One from a fixed folder gets the size in CSS pixels that it would have
 * on a plain screen, and a scalable one the size asked for, as far as its folder allows.
 */
export function enlargement(
  chosen: Folder,
  all: readonly Folder[],
  size: number,
  screen: number,
  isSvg: boolean,
): number {
  if (chosen.type !== "scalable") {
    const plain = chooseFolder(all, size, 1) ?? chosen;
    return screen === 1 ? 1 : (plain.size * screen) / (chosen.size * chosen.scale);
  }
  const density = isSvg ? screen : chosen.scale;
  return (clamp((size * screen) / density, chosen.least, chosen.most) * density) / (chosen.size * chosen.scale);
}
