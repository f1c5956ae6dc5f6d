import { basename } from "node:path";
import { rgba } from "../../../base/color/color.ts";
import { InputError, type Position, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../graphics/images/bitmap.ts";
import { scaleBitmap } from "../../../graphics/images/scale.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { IconTheme, ScaledFolder } from "../../common/icons/icon-theme.ts";
import { defaultIcon } from "../../common/icons/stock-names.ts";
import type { Style } from "../css/style.ts";
import { carriedSize } from "./carried.ts";
import { chooseFolder, enlargement } from "./choose.ts";
import { derive } from "./derive.ts";
import { withEffect } from "./effect.ts";
import { isSymbolicName, searchOrder, withFallbacks } from "./names.ts";
import { standInFor } from "./stand-ins.ts";
import { faded, isSymbolicFile, recolor, type SymbolicColors, symbolicCss, tint } from "./symbolic.ts";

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

export interface IconSetting {
  /** Without one, every icon is a stand-in. */
  readonly theme: IconTheme | undefined;
  readonly images: ImageSource;
  readonly scale: number;
  readonly report: Report;
}

interface Search {
  readonly style: Style;
  readonly names: readonly string[];
  readonly size: number;
  readonly forceSize?: boolean | undefined;
  /** Asked for only if the icon is symbolic. */
  colors(): SymbolicColors;
}

interface Found {
  readonly bitmap: Bitmap;
  readonly isSymbolic: boolean;
}

const MISSING = "image-missing";
const UNCOLORED: SymbolicColors = { color: rgba(0, 0, 0), palette: new Map() };
const ENDINGS = [".symbolic.png", ".png", ".svg", ".xpm"];

function toIcon(bitmap: Bitmap, density: number): Icon {
  return { bitmap, density, width: Math.ceil(bitmap.width / density), height: Math.ceil(bitmap.height / density) };
}

function checkSide(side: number): number {
  if (side <= LIMITS.iconSide) return side;
  throw new InputError(`an icon of ${side} pixels is asked for; the limit is ${LIMITS.iconSide}`);
}

function enlarged(bitmap: Bitmap, factor: number): Bitmap {
  const side = (length: number): number => Math.max(1, Math.round(length * factor));
  if (factor === 1) return bitmap;
  return derive(bitmap, `times ${factor}`, () => scaleBitmap(bitmap, side(bitmap.width), side(bitmap.height)));
}

/** Finds icons as GTK 3 does: in the icon theme, and else among those that GTK carries, for which we have stand-ins. */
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
    return this.#find({ style, names: [name], size, colors: () => colors })?.bitmap;
  }

  #forWidget(style: Style, names: readonly string[], { size, forceSize, direction }: IconRequest): Icon {
    const { scale } = this.#setting;
    if (size <= 0) return toIcon(createBitmap(0, 0), 1);
    const colors = (): SymbolicColors => ({ color: style.get("color"), palette: style.get("-gtk-icon-palette") });
    const search = { style, names, size, forceSize, colors };
    const found = this.#find(search);
    if (found?.isSymbolic) return toIcon(found.bitmap, scale);
    // GTK does not colour the icon for a missing image, even if it is symbolic.
    const missing = searchOrder([MISSING], style.get("-gtk-icon-style"), direction);
    const plain = found ?? this.#find({ ...search, names: missing, colors: () => UNCOLORED });
    return toIcon(withEffect(plain?.bitmap ?? createBitmap(0, 0), style.get("-gtk-icon-effect")), scale);
  }

  #find(search: Search): Found | undefined {
    const { theme, scale, report } = this.#setting;
    const { style, names, size, forceSize } = search;
    checkSide(size);
    if (style.get("-gtk-icon-theme") !== undefined) {
      const message = "-gtk-icon-theme is not followed: icons come from the icon theme of the configuration";
      report({
        rule: "unsupported-icon-theme",
        severity: "warning",
        message,
        at: style.originOf("-gtk-icon-theme")?.at,
      });
    }
    if (!theme) return this.#standIn(search, names[0] ?? MISSING, size);
    // A symbolic icon of an inherited theme comes before a plain one of the theme itself.
    const firstPlain = names.findIndex((name) => !isSymbolicName(name));
    const symbolic = theme.findAll(firstPlain < 0 ? names : names.slice(0, firstPlain), ENDINGS);
    const files = symbolic.length > 0 || firstPlain < 0 ? symbolic : theme.findAll(names, ENDINGS);
    const file = chooseFolder(files, size, scale);
    if (file) return this.#load(search, file, files);
    for (const name of names) {
      const side = carriedSize(name, size);
      if (side === undefined) continue;
      const message = `the icon theme has no "${name}"; a stand-in is drawn for the one that GTK carries`;
      report({ rule: "stand-in-icon", severity: "notice", message });
      return this.#standIn(search, name, forceSize ? size : side);
    }
    return undefined;
  }

  #standIn({ colors }: Search, name: string, side: number): Found {
    const bitmap = standInFor(name, side * this.#setting.scale);
    const isSymbolic = isSymbolicName(name);
    return { bitmap: isSymbolic ? tint(bitmap, colors().color) : bitmap, isSymbolic };
  }

  #load(
    { style, size, forceSize, colors }: Search,
    file: ScaledFolder,
    all: readonly ScaledFolder[],
  ): Found | undefined {
    const { images, scale } = this.#setting;
    const { path } = file;
    const [isSvg, isSymbolic] = [path.endsWith(".svg"), isSymbolicFile(path)];
    const factor = enlargement(file, all, size, scale, isSvg);
    const fit = forceSize
      ? size * scale
      : checkSide(Math.trunc(file.size * file.scale * factor + 1e-6) / scale) * scale;
    const image = images.load(path, undefined, fit, isSvg && isSymbolic ? symbolicCss(colors()) : undefined);
    if (!image) return undefined;
    style.record({ key: `icon ${basename(path)} ${size}`, text: `${basename(path)} ${image.hash}`, file: path });
    const { bitmap } = image;
    if (isSvg) return { bitmap: isSymbolic ? faded(bitmap, colors().color.a) : bitmap, isSymbolic };
    const sized = enlarged(bitmap, forceSize ? fit / Math.max(bitmap.width, bitmap.height) : factor);
    return { bitmap: isSymbolic ? recolor(sized, colors()) : sized, isSymbolic };
  }
}
