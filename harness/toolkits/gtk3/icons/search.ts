import { basename } from "node:path";
import { InputError, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { scaleBitmap } from "../../../graphics/images/scale.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { IconTheme, ScaledFolder } from "../../common/icons/icon-theme.ts";
import type { Style } from "../css/style.ts";
import type { ThemeFiles } from "../theme/theme-files.ts";
import { carriedFiles, carriedSize } from "./carried.ts";
import { chooseFolder, enlargement } from "./choose.ts";
import { derive } from "./derive.ts";
import { isSymbolicName } from "./names.ts";
import { standInFor } from "./stand-ins.ts";
import { faded, isSymbolicFile, recolor, type SymbolicColors, symbolicCss, tint } from "./symbolic.ts";

export interface IconSetting {
  /** Without one, every icon is a stand-in. */
  readonly theme: IconTheme | undefined;
  /** They hold GTK's own icons if its library is among the resources. */
  readonly files: ThemeFiles;
  readonly images: ImageSource;
  readonly scale: number;
  readonly report: Report;
}

export interface Search {
  readonly style: Style;
  /** Best first. */
  readonly names: readonly string[];
  readonly size: number;
  readonly forceSize?: boolean | undefined;
  /** Asked for only if the icon is symbolic. */
  colors(): SymbolicColors;
}

export interface Found {
  readonly bitmap: Bitmap;
  readonly isSymbolic: boolean;
}

const ENDINGS = [".symbolic.png", ".png", ".svg", ".xpm"];

export function checkSide(side: number): number {
  if (side <= LIMITS.iconSide) return side;
  throw new InputError(`an icon of ${side} pixels is asked for; the limit is ${LIMITS.iconSide}`);
}

function enlarged(bitmap: Bitmap, factor: number): Bitmap {
  const side = (length: number): number => Math.max(1, Math.round(length * factor));
  if (factor === 1) return bitmap;
  return derive(bitmap, `times ${factor}`, () => scaleBitmap(bitmap, side(bitmap.width), side(bitmap.height)));
}

function standIn({ colors }: Search, name: string, side: number, factor = 1): Found {
  const bitmap = enlarged(standInFor(name, side), factor);
  const isSymbolic = isSymbolicName(name);
  return { bitmap: isSymbolic ? tint(bitmap, colors().color) : bitmap, isSymbolic };
}

/** Loads the best of one icon's files. */
function load({ images, scale }: IconSetting, search: Search, files: readonly ScaledFolder[]): Found | undefined {
  const { style, size, forceSize, colors } = search;
  const file = chooseFolder(files, size, scale);
  if (!file) return undefined;
  const { path } = file;
  const [isSvg, isSymbolic] = [path.endsWith(".svg"), isSymbolicFile(path)];
  const factor = enlargement(file, files, size, scale, isSvg);
  const fit = forceSize ? size * scale : Math.round(file.size * file.scale * factor);
  checkSide(fit / scale);
  const image = images.load(path, undefined, fit, isSvg && isSymbolic ? symbolicCss(colors()) : undefined);
  if (!image) return undefined;
  style.record({ key: `icon ${basename(path)} ${size}`, text: `${basename(path)} ${image.hash}`, file: path });
  const { bitmap } = image;
  if (isSvg) return { bitmap: isSymbolic ? faded(bitmap, colors().color.a) : bitmap, isSymbolic };
  const sized = enlarged(bitmap, forceSize ? fit / Math.max(bitmap.width, bitmap.height) : factor);
  return { bitmap: isSymbolic ? recolor(sized, colors()) : sized, isSymbolic };
}

/** The first of the names that GTK itself has an icon for. */
function findCarried(setting: IconSetting, search: Search): Found | undefined {
  for (const name of search.names) {
    const files = carriedFiles(setting.files, name);
    if (files.length > 0) return load(setting, search, files);
    const side = carriedSize(name, search.size);
    if (side === undefined) continue;
    const message = `the icon theme has no "${name}", so a stand-in is drawn; GTK's own is in its library, for --resources`;
    setting.report({ rule: "stand-in-icon", severity: "notice", message });
    return standIn(search, name, search.forceSize ? search.size : side, setting.scale);
  }
  return undefined;
}

/** Looks in the icon theme, among the icons that GTK carries, and in its fallback themes. Leading symbolic names go first. */
export function findIcon(setting: IconSetting, search: Search): Found | undefined {
  const { theme, report } = setting;
  const { style, names, size } = search;
  checkSide(size);
  if (!theme) return standIn(search, names[0] ?? "", size * setting.scale);
  if (style.get("-gtk-icon-theme") !== undefined) {
    const message = "-gtk-icon-theme is not followed: icons come from the icon theme of the configuration";
    report({ rule: "unsupported", severity: "warning", message, at: style.originOf("-gtk-icon-theme")?.at });
  }
  const among = (some: readonly string[]): Found | undefined => {
    const files = theme.findAll(some, ENDINGS);
    if (files.length > 0) return load(setting, search, files);
    const inFallbacks = (): ScaledFolder[] =>
      theme.fallbacks.map((each) => each.findAll(some, ENDINGS)).find(({ length }) => length > 0) ?? [];
    return findCarried(setting, { ...search, names: some }) ?? load(setting, search, inFallbacks());
  };
  const firstPlain = names.findIndex((name) => !isSymbolicName(name));
  return (firstPlain > 0 ? among(names.slice(0, firstPlain)) : undefined) ?? among(names);
}
