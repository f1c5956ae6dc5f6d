import { rgba } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../graphics/images/bitmap.ts";
import { defaultIcon } from "../../common/icons/stock-names.ts";
import type { Style } from "../css/style.ts";
import { withEffect } from "./effect.ts";
import { searchOrder, withFallbacks } from "./names.ts";
import { checkSide, findIcon, type IconSetting } from "./search.ts";
import type { SymbolicColors } from "./symbolic.ts";

/** An icon in its colours. Its size is in CSS pixels, each of which has `density` of the bitmap's. */
export interface Icon extends Size {
  readonly bitmap: Bitmap;
  readonly density: number;
}

export interface IconRequest {
  /** In CSS pixels. An icon theme may give another size, unless `forceSize` is set. */
  readonly size: number;
  readonly forceSize?: boolean;
  readonly direction: Direction;
  /** Whether `edit-find` will do for `edit-find-replace`. */
  readonly fallback?: boolean;
}

const MISSING = "image-missing";
const UNCOLORED: SymbolicColors = { color: rgba(0, 0, 0), palette: new Map() };

function toIcon(bitmap: Bitmap, density: number): Icon {
  return { bitmap, density, width: Math.ceil(bitmap.width / density), height: Math.ceil(bitmap.height / density) };
}

/** The icons of one shot, for widgets and for CSS images. */
export class IconFinder {
  readonly #setting: IconSetting;

  constructor(setting: IconSetting) {
    this.#setting = setting;
  }

  /** The first of the names that has an icon, or else the icon for a missing image. */
  named(style: Style, name: string | readonly string[], request: IconRequest): Icon {
    const asked = [name].flat().flatMap((each) => withFallbacks(each, request.fallback ?? false));
    return this.#forWidget(style, searchOrder(asked, style.get("-gtk-icon-style"), request.direction), request);
  }

  /** For a stock id that GTK does not know, the icon is clear. */
  stock(style: Style, id: string, request: IconRequest): Icon {
    const known = defaultIcon(id);
    if (!known) {
      const message = `GTK has no stock icon "${id}", so its place is left empty`;
      this.#setting.report({ rule: "unknown-stock", severity: "notice", message });
      return toIcon(createBitmap(checkSide(request.size), request.size), 1);
    }
    const { name, twoWay } = known;
    const names = twoWay ? [`${name}-${request.direction}`, name] : [name];
    return this.#forWidget(style, names, { ...request, forceSize: false });
  }

  /** An image file at its own size. `from` is the line that names it. */
  file(style: Style, path: string, from?: Position): Icon {
    const bitmap = this.#setting.images.load(path, from)?.bitmap;
    if (!bitmap) return this.named(style, MISSING, { size: 16, direction: "ltr" });
    return toIcon(withEffect(bitmap, style.get("-gtk-icon-effect")), 1);
  }

  /** For `-gtk-icontheme()`, which tries no other name and draws nothing for a missing icon. */
  forImage(style: Style, name: string, size: number, colors: SymbolicColors): Bitmap | undefined {
    return findIcon(this.#setting, { style, names: [name], size, colors: () => colors })?.bitmap;
  }

  #forWidget(style: Style, names: readonly string[], { size, forceSize, direction }: IconRequest): Icon {
    const { scale } = this.#setting;
    if (size <= 0) return toIcon(createBitmap(0, 0), 1);
    const colors = (): SymbolicColors => ({ color: style.get("color"), palette: style.get("-gtk-icon-palette") });
    const search = { style, names, size, forceSize, colors };
    const found = findIcon(this.#setting, search);
    if (found?.isSymbolic) return toIcon(found.bitmap, scale);
    // GTK does not colour the icon for a missing image, even if it is symbolic.
    const missing = searchOrder([MISSING], style.get("-gtk-icon-style"), direction);
    const plain = found ?? findIcon(this.#setting, { ...search, names: missing, colors: () => UNCOLORED });
    return toIcon(withEffect(plain?.bitmap ?? createBitmap(0, 0), style.get("-gtk-icon-effect")), scale);
  }
}
