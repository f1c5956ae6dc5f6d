import { basename, resolve } from "node:path";
import { InputError, type Position, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../graphics/images/bitmap.ts";
import { scaleBitmap } from "../../../graphics/images/scale.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { Origin } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import { bestFolder, folderScale, thresholdFolder } from "../../common/icons/icon-folders.ts";
import type { IconTheme } from "../../common/icons/icon-theme.ts";
import { standIn } from "../../common/icons/stand-ins.ts";
import { builtinSizes, defaultIcon, stockIdOf } from "../../common/icons/stock-names.ts";
import type { EngineChain } from "../engines/dispatch.ts";
import type { PaintedWidget } from "../paint/painted-widget.ts";
import type { Style } from "../style/style.ts";
import type { Icons } from "../widgets/context.ts";
import { type RankedSource, rankSources } from "./choose.ts";
import type { IconSizes } from "./sizes.ts";

const MISSING = "image-missing";
const BUTTON_PIXELS = 20;
const USUAL_PIXELS = 128 * 128;

export interface IconSetting {
  readonly sizes: IconSizes;
  readonly theme: IconTheme | undefined;
  readonly images: ImageSource;
  readonly report: Report;
  /** Where the scene's relative paths start. */
  readonly folder: string;
  enginesOf(style: Style): EngineChain;
}

function scaled(bitmap: Bitmap, { width, height }: Size): Bitmap {
  return bitmap.width === width && bitmap.height === height ? bitmap : scaleBitmap(bitmap, width, height);
}

/** GTK draws its own icons unscaled when it has one within two pixels of the size asked for. */
function builtinSide(name: string, pixels: number): number {
  if (!stockIdOf(name)) return pixels;
  const folder = bestFolder(
    builtinSizes(name).map((size) => thresholdFolder(size)),
    pixels,
  );
  return folder ? Math.round(folder.size * folderScale(folder, pixels)) : pixels;
}

/** Finds icons as GTK does: in the theme's `stock` lines, then in the icon theme, and else among our stand-ins. */
export class IconFinder implements Icons {
  readonly #setting: IconSetting;
  #largePixels = 0;

  constructor(setting: IconSetting) {
    this.#setting = setting;
  }

  size(widget: PaintedWidget, size: string): Size {
    return this.#lookUpSize(widget, size).size;
  }

  stock(widget: PaintedWidget, id: string, sizeName: string, state: State = widget.state): Bitmap {
    const { name, size } = this.#lookUpSize(widget, sizeName);
    const pixels = Math.min(size.width, size.height);
    const defined = widget.style.stock(id);
    if (!defined) return this.inState(widget, this.#defaultStock(widget, id, pixels), state);
    const key = `stock["${id}"] ${widget.direction} ${state} ${name}`;
    for (const ranked of rankSources(
      defined.value,
      { direction: widget.direction, state, size: name },
      this.#setting.sizes,
    )) {
      const picture = ranked.mismatch ? undefined : this.#fromSource(widget, id, key, ranked, size);
      if (picture) return ranked.source.state === undefined ? this.inState(widget, picture, state) : picture;
    }
    widget.style.record({ key, text: "no source fits", origin: defined.origin });
    return this.inState(widget, scaled(standIn(MISSING, pixels), size), state);
  }

  named(widget: PaintedWidget, name: string, pixels: number, exact = false): Bitmap {
    this.#checked({ width: pixels, height: pixels });
    const found = this.#fromIconTheme(widget, [name], pixels, `icon "${name}" ${pixels}`);
    if (!found) return standIn(name, exact ? pixels : builtinSide(name, pixels));
    const ratio = pixels / Math.max(found.width, found.height);
    return exact
      ? scaled(found, { width: Math.round(found.width * ratio), height: Math.round(found.height * ratio) })
      : found;
  }

  file(_widget: PaintedWidget, name: string, from?: Position): Bitmap {
    const { images, folder } = this.#setting;
    return images.load(resolve(folder, name), from)?.bitmap ?? standIn(MISSING, BUTTON_PIXELS);
  }

  inState(widget: PaintedWidget, icon: Bitmap, state: State = widget.state): Bitmap {
    if (state === "normal") return icon;
    const engine = this.#setting.enginesOf(widget.style).find(({ iconInState }) => iconInState);
    return engine?.iconInState?.(icon, state, widget.style) ?? icon;
  }

  /** Each widget keeps its own copy of an icon, so large ones add up. */
  #checked(size: Size): Size {
    const pixels = size.width * size.height;
    if (pixels > USUAL_PIXELS) this.#largePixels += pixels;
    if (Math.max(size.width, size.height) <= LIMITS.iconSide && this.#largePixels <= LIMITS.imagePixels) return size;
    const limit = `the limit is ${LIMITS.iconSide} a side, and ${LIMITS.imagePixels} for all large icons`;
    throw new InputError(`an icon of ${size.width} × ${size.height} pixels is asked for; ${limit}`);
  }

  #lookUpSize(widget: PaintedWidget, text: string): { name: string; size: Size } {
    const { sizes } = this.#setting;
    const setting = widget.style.settings.string("gtk-icon-sizes");
    const found = sizes.find(text, setting);
    if (found) return { name: found.name, size: this.#checked(found.size) };
    const known = [...sizes.all(setting).keys()];
    throw new InputError(
      `there is no icon size "${text}"${didYouMean(text, known) || `; there are: ${known.join(", ")}`}`,
    );
  }

  #defaultStock(widget: PaintedWidget, id: string, pixels: number): Bitmap {
    const known = defaultIcon(id);
    if (!known) {
      const message = `neither GTK nor the theme has the stock icon "${id}", so it takes no room`;
      this.#setting.report({ rule: "unknown-stock", severity: "notice", message });
      return createBitmap(0, 0);
    }
    const { name, twoWay } = known;
    const names = twoWay ? [`${name}-${widget.direction}`, name] : [name];
    return (
      this.#fromIconTheme(widget, names, pixels, `stock["${id}"] ${widget.direction} ${pixels}`) ??
      standIn(id, builtinSide(name, pixels), twoWay && widget.direction === "rtl")
    );
  }

  #fromSource(
    widget: PaintedWidget,
    id: string,
    key: string,
    { source, anySize }: RankedSource,
    size: Size,
  ): Bitmap | undefined {
    const { file, iconName, direction, origin } = source;
    if (iconName === undefined) {
      const picture = file === undefined ? undefined : this.#load(widget, key, file, origin);
      return picture && anySize ? scaled(picture, size) : picture;
    }
    const pixels = Math.min(size.width, size.height);
    const names = direction ? [`${iconName}-${direction}`, iconName] : [iconName];
    if (this.#setting.theme) return this.#fromIconTheme(widget, names, pixels, key, origin);
    const message =
      "icons that a theme takes from the icon theme are drawn as stand-ins; set iconTheme to draw the real ones";
    this.#setting.report({ rule: "no-icon-theme", severity: "notice", message });
    widget.style.record({ key, text: `@"${iconName}"`, origin });
    return standIn(stockIdOf(iconName) ?? id, builtinSide(iconName, pixels));
  }

  #fromIconTheme(
    widget: PaintedWidget,
    names: readonly string[],
    pixels: number,
    key: string,
    origin?: Origin,
  ): Bitmap | undefined {
    const found = this.#setting.theme?.find(names, pixels);
    if (!found) return this.#unthemed(widget, names, pixels, key, origin);
    const picture = this.#load(widget, key, found.path, origin, pixels);
    if (!picture || found.path.endsWith(".svg")) return picture;
    const stretch = (length: number): number => Math.max(1, Math.round(length * folderScale(found, pixels)));
    return scaled(picture, this.#checked({ width: stretch(picture.width), height: stretch(picture.height) }));
  }

  /** GTK's own icons come before these, which it shrinks to fit and never enlarges. */
  #unthemed(
    widget: PaintedWidget,
    names: readonly string[],
    pixels: number,
    key: string,
    origin?: Origin,
  ): Bitmap | undefined {
    const file = names.some(stockIdOf) ? undefined : this.#setting.theme?.findUnthemed(names);
    const picture = file === undefined ? undefined : this.#load(widget, key, file, origin, pixels);
    if (!picture) return undefined;
    const ratio = Math.min(1, pixels / Math.max(picture.width, picture.height));
    const shrink = (length: number): number => Math.max(1, Math.round(length * ratio));
    return scaled(picture, { width: shrink(picture.width), height: shrink(picture.height) });
  }

  #load(
    widget: PaintedWidget,
    key: string,
    file: string,
    origin: Origin | undefined,
    fit?: number,
  ): Bitmap | undefined {
    const image = this.#setting.images.load(file, origin?.at, fit);
    if (image) widget.style.record({ key, text: `${basename(file)} ${image.hash}`, origin, file });
    return image?.bitmap;
  }
}
