import { pathToFileURL } from "node:url";
import {
  constant,
  joined,
  quoted,
  type Scope,
  type SheetReader,
  type Specified,
  separatedByCommas,
} from "../specified.ts";
import type { Image } from "../values.ts";
import { parseColor } from "./color.ts";
import { readLinearGradient, readRadialGradient } from "./gradient.ts";
import { readGtkGradient } from "./gtk-gradient.ts";
import { parsePalette } from "./palette.ts";
import { refuseWin32, total, tryQuantity } from "./quantity.ts";

/** `asWritten` is the image when GTK leaves it uncomputed, where that differs. */
type WrittenImage = Specified<Image> & { readonly asWritten?: Specified<Image> };

/** Reads `url("…")`, or the bare name that GTK also takes, and gives the file's path. */
export function readUrl(reader: SheetReader): string {
  if (!reader.take("url")) return reader.context.locate(reader.name(), reader.file, false);
  const isTight = reader.next === "(";
  reader.skipSpace();
  reader.expect("(");
  if (!isTight) reader.deprecated('a space between "url" and "(" is deprecated');
  const address = reader.string();
  reader.expect(")");
  return reader.context.locate(address, reader.file, true);
}

function readImageFile(reader: SheetReader): string {
  const file = readUrl(reader);
  reader.files.push(file);
  return file;
}

function fileImage(file: string, text = "url()"): Specified<Image> {
  return (scope) => {
    scope.useFile(file);
    return { value: { kind: "url", file }, text };
  };
}

function readRecolor(reader: SheetReader): WrittenImage {
  // GTK adds an error of its own to that of either argument.
  const file = reader.attempt(readImageFile) ?? reader.fail("-gtk-recolor() needs a url()");
  const own =
    reader.accept(",") && (reader.attempt(parsePalette) ?? reader.fail("-gtk-recolor() needs a palette here"));
  reader.expect(")");
  const image: Specified<Image> = (scope) => {
    scope.useFile(file);
    const palette = own ? own(scope).value : scope.own("-gtk-icon-palette");
    return { value: { kind: "recolor", file, color: scope.own("color"), palette }, text: "url()" };
  };
  return Object.assign(image, { asWritten: fileImage(file, `-gtk-recolor(url(${pathToFileURL(file)}))`) });
}

function readIcon(reader: SheetReader): WrittenImage {
  const name = reader.string();
  reader.expect(")");
  return (scope) => ({
    value: { kind: "icon", name, color: scope.own("color"), palette: scope.own("-gtk-icon-palette") },
    text: `-gtk-icontheme(${quoted(name)})`,
  });
}

/** GTK computes only the image that it picks, and none at all when it picks the first. */
function readScaled(reader: SheetReader): WrittenImage {
  const images = separatedByCommas(reader, readImage);
  reader.expect(")");
  return (scope) => {
    const scale = Math.min(scope.scale, images.length);
    const unused: Scope = Object.create(scope, { useFile: { value: () => {} } });
    const all = images.map((image, index) => {
      const isPicked = index === scale - 1;
      return (isPicked && scale > 1 ? image : (image.asWritten ?? image))(isPicked ? scope : unused);
    });
    const image = all[scale - 1]?.value as Image;
    return { value: { kind: "scaled", image, scale }, text: `-gtk-scaled(${all.map(({ text }) => text).join()})` };
  };
}

function readCrossFade(reader: SheetReader): WrittenImage {
  const share = tryQuantity(reader, { percent: true, positive: true });
  const percent = share ? total(share) : 50;
  if (percent > 100) reader.fail("cross-fade() takes at most 100%");
  const writtenEnd = readImage(reader);
  const writtenStart = reader.accept(",") ? readImage(reader) : undefined;
  reader.expect(")");
  return (scope) => {
    const [end, start] = [writtenEnd(scope), writtenStart?.(scope)];
    return {
      value: { kind: "cross-fade", start: start?.value, end: end.value, progress: percent / 100 },
      text: `cross-fade(${percent === 50 ? "" : `${percent}% `}${end.text}${start ? `, ${start.text}` : ""})`,
    };
  };
}

function readFallback(reader: SheetReader): WrittenImage {
  const written: Specified<Image>[] = [];
  let writtenColor: ReturnType<typeof parseColor> | undefined;
  do {
    const image = seesImage(reader) ? reader.attempt(readImage) : undefined;
    if (image) written.push(image);
    else writtenColor = parseColor(reader);
  } while (!writtenColor && reader.accept(","));
  reader.expect(")");
  return (scope) => {
    const [images, color] = [joined(written, ",")(scope), writtenColor?.(scope)];
    return {
      value: { kind: "fallback", images: images.value, color: color?.value },
      text: `image(${[images.text, color?.text].filter(Boolean).join()})`,
    };
  };
}

interface ImageFunction {
  readonly name: string;
  /** Whether a space may come before the opening bracket. */
  readonly spaced?: boolean;
  readonly read: (reader: SheetReader) => WrittenImage;
}

const FUNCTIONS: readonly ImageFunction[] = [
  { name: "image", spaced: true, read: readFallback },
  { name: "linear-gradient", read: (reader) => readLinearGradient(reader, false) },
  { name: "radial-gradient", read: (reader) => readRadialGradient(reader, false) },
  { name: "repeating-linear-gradient", read: (reader) => readLinearGradient(reader, true) },
  { name: "repeating-radial-gradient", read: (reader) => readRadialGradient(reader, true) },
  { name: "cross-fade", read: readCrossFade },
  { name: "-gtk-gradient", spaced: true, read: readGtkGradient },
  { name: "-gtk-icontheme", read: readIcon },
  { name: "-gtk-recolor", spaced: true, read: readRecolor },
  { name: "-gtk-scaled", spaced: true, read: readScaled },
];

function seesImage(reader: SheetReader): boolean {
  return reader.sees("url") || FUNCTIONS.some(({ name }) => reader.sees(name));
}

function readImage(reader: SheetReader): WrittenImage {
  if (reader.sees("url")) return fileImage(readImageFile(reader));
  refuseWin32(reader);
  const found = FUNCTIONS.find(({ name }) => reader.take(name)) ?? reader.expected("an image or none");
  if (found.spaced) reader.skipSpace();
  reader.expect("(");
  return reader.nested(found.read);
}

export const NO_IMAGE = constant(undefined, "none");

export function parseImage(reader: SheetReader): Specified<Image | undefined> {
  return reader.accept("none") ? NO_IMAGE : readImage(reader);
}

export function tryImage(reader: SheetReader): Specified<Image | undefined> | undefined {
  return reader.sees("none") || seesImage(reader) ? parseImage(reader) : undefined;
}

export function parseIconSource(reader: SheetReader): Specified<Image | "builtin" | undefined> {
  return reader.accept("builtin") ? constant("builtin") : parseImage(reader);
}
