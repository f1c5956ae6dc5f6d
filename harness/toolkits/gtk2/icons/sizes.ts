import type { Size } from "../../../base/geometry/rect.ts";

const square = (side: number): Size => ({ width: side, height: side });

/** In the order of their numbers, from 1. */
const BUILTIN_SIZES: Readonly<Record<string, Size>> = {
  "gtk-menu": square(16),
  "gtk-small-toolbar": square(18),
  "gtk-large-toolbar": square(24),
  "gtk-button": square(20),
  "gtk-dnd": square(32),
  "gtk-dialog": square(48),
};

/** Reads `gtk-menu=24,24:panel=32,32`. As in GTK, it stops at the first entry that is malformed. */
function parseSizeSetting(setting: string): [string, Size][] {
  const entries = setting.matchAll(/\s*([A-Za-z_-][\w-]*)\s*=\s*(\d+)\s*,\s*(\d+)\s*(?::|$)/gy);
  return [...entries]
    .map(([, name = "", width, height]): [string, Size] => [name, { width: Number(width), height: Number(height) }])
    .filter(([, { width, height }]) => width > 0 && height > 0);
}

/** GTK's icon sizes, an application's, and what the `gtk-icon-sizes` setting makes of both. */
export class IconSizes {
  readonly #registered: ReadonlyMap<string, Size>;

  constructor(application: Readonly<Record<string, Size>> = {}) {
    this.#registered = new Map(Object.entries({ ...BUILTIN_SIZES, ...application }));
  }

  /** Whether a stock source can be for this size. A name that only the setting brings comes too late for the gtkrc. */
  isRegistered(name: string): boolean {
    return this.#registered.has(name);
  }

  /** Every size by name, in the order of their numbers. */
  all(setting = ""): Map<string, Size> {
    return new Map([...this.#registered, ...parseSizeSetting(setting)]);
  }

  /** Finds a size by its name, its nickname (`menu`), its C name or its number. */
  find(text: string, setting?: string): { name: string; size: Size } | undefined {
    const sizes = this.all(setting);
    const nickname = text.trim().toLowerCase().replaceAll("_", "-").replace("gtk-icon-size-", "");
    const numbered = /^\d+$/.test(nickname) ? [...sizes.keys()][Number(nickname) - 1] : undefined;
    const name = numbered ?? (sizes.has(text) ? text : `gtk-${nickname}`);
    const size = sizes.get(name);
    return size && { name, size };
  }
}
