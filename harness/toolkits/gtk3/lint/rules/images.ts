import { basename, dirname, isAbsolute, relative } from "node:path";
import { Diagnostics, InputError, type Position } from "../../../../base/diagnostics/diagnostic.ts";
import { otherSpelling } from "../../../../base/files/search.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { ImageStore } from "../../../../graphics/images/store.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Declaration } from "../../css/sheet.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { declarationsOf, finding } from "../check.ts";

/** The mark in the name of an image for a screen of scale 2. */
const DOUBLE = /@2x?(?=\.\w+$)/;
/** Exporting one drawing at two scales can change its size by this many CSS pixels. */
const ROUNDING = 2;

/** An address in no bundle may be GTK's own or an application's, unless a sheet in the theme's bundle names it. */
function mayLieElsewhere(file: string, at: Position): boolean {
  if (!file.startsWith("<resource:")) return false;
  return file.startsWith("<resource:///org/gtk/libgtk/") || !at.file.includes(".gresource");
}

function missing({ files }: CssTheme, file: string, at: Position): Finding {
  const name = isAbsolute(file) ? relative(dirname(at.file), file) : file.slice(1, -1);
  const message = `the image "${name}" is not found`;
  const spelling = isAbsolute(file) ? otherSpelling(files, [dirname(at.file)], name) : undefined;
  if (spelling) return finding("path-case", `${message}: letter case counts, and the file is "${spelling}"`, at);
  return finding("missing-image", DOUBLE.test(name) ? `${message}, so a screen of scale 2 shows none` : message, at);
}

function missingIn(theme: CssTheme, { files, value }: Declaration): Finding[] {
  const absent = files.filter((file) => !theme.files.isFile(file) && !mayLieElsewhere(file, value.at));
  const hasFallback = value.text.startsWith("image(") && absent.length < files.length;
  return hasFallback ? [] : absent.map((file) => missing(theme, file, value.at));
}

/** A bitmap that is named without its twin for scale 2, though that is there. */
function unusedTwins({ files: disk }: CssTheme, { files, value }: Declaration): Finding[] {
  const isScaled = value.text.includes("-gtk-scaled");
  return files.flatMap((file, index) => {
    const twins = /\.png$/.test(file) ? ["@2", "@2x"].map((mark) => file.replace(/\.png$/, `${mark}.png`)) : [];
    const twin = twins.find((each) => disk.isFile(each));
    if (twin === undefined || twins.some((each) => files.includes(each))) return [];
    const [name, twinName, other] = [basename(file), basename(twin), files[index + 1]];
    if (isScaled && !(other && disk.isFile(other))) return [];
    const message =
      isScaled && other
        ? `"${name}" becomes "${basename(other)}" at scale 2; did you mean "${twinName}"?`
        : `"${name}" is blurred at scale 2, though "${twinName}" is there; name both in -gtk-scaled()`;
    return finding("css-scaled-image", message, value.at);
  });
}

/** GTK halves the second image of `-gtk-scaled()`, so it must be twice as large. */
function unequalTwins({ files, value }: Declaration, sizes: ReadonlyMap<string, Size | undefined>): Finding[] {
  return files.flatMap((twin, index) => {
    const file = files[index - 1] ?? "";
    const [small, large] = [sizes.get(file), sizes.get(twin)];
    if (!small || !large || file === twin || twin.replace(DOUBLE, "") !== file) return [];
    if (Math.max(Math.abs(large.width / 2 - small.width), Math.abs(large.height / 2 - small.height)) <= ROUNDING)
      return [];
    const needed = `${2 * small.width}×${2 * small.height} to match "${basename(file)}"`;
    const message = `"${basename(twin)}" has ${large.width}×${large.height} pixels, and needs ${needed}`;
    return finding("css-scaled-image", message, value.at);
  });
}

/** Decodes each image that is there once, which reports those that are of no use. */
async function measure(
  theme: CssTheme,
  declarations: readonly Declaration[],
  found: Diagnostics,
): Promise<Map<string, Size | undefined>> {
  const store = new ImageStore();
  const sizes = new Map<string, Size | undefined>();
  for (const { files, value } of declarations) {
    for (const file of files.filter((each) => !sizes.has(each) && theme.files.isFile(each))) {
      const images = store.source(theme.files, found.report);
      do {
        const bitmap = images.load(file, value.at)?.bitmap;
        sizes.set(file, bitmap && { width: bitmap.width, height: bitmap.height });
      } while (await store.settle());
    }
  }
  return sizes;
}

export async function imageFaults(theme: CssTheme): Promise<Finding[]> {
  const declarations = declarationsOf(theme.sheet).filter(({ files }) => files.length > 0);
  const found = new Diagnostics();
  try {
    for (const each of declarations) [...missingIn(theme, each), ...unusedTwins(theme, each)].forEach(found.report);
    const sizes = await measure(theme, declarations, found);
    for (const each of declarations) unequalTwins(each, sizes).forEach(found.report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.report(error.toDiagnostic());
  }
  return found.all;
}
