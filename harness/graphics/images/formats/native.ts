import sharp, { type Sharp } from "sharp";
import type { Bitmap } from "../bitmap.ts";
import { checkSize, corrupt, ImageFault } from "./fault.ts";
import type { Decoded, NativeFormat } from "./sniff.ts";
import { selfContainedSvg } from "./svg.ts";

export interface NativeJob {
  readonly format: NativeFormat;
  readonly file: Buffer;
  /** The side of the square that an SVG is drawn to fit. */
  readonly fit: number | undefined;
  /** A style sheet to add to an SVG. */
  readonly css?: string | undefined;
}

const TIMEOUT_SECONDS = 10;

/** gdk-pixbuf multiplies what each ink and the black let through, where sharp would use a printer's profile. */
async function readInks(image: Sharp): Promise<Bitmap> {
  const inks = image.pipelineColourspace("cmyk").toColourspace("cmyk").raw();
  const { data, info } = await inks.toBuffer({ resolveWithObject: true });
  const passed = (at: number): number => 255 - (data[at] ?? 0);
  const pixels = Uint8Array.from(data, (_, at) =>
    at % 4 === 3 ? 255 : (passed(at) * passed(at - (at % 4) + 3)) / 255,
  );
  return { width: info.width, height: info.height, data: pixels, hasAlpha: false };
}

/** Like gdk-pixbuf, it takes the first frame, and heeds neither a colour profile nor a camera's orientation. */
async function readPixels(format: NativeFormat, bytes: Buffer, fit: number | undefined): Promise<Bitmap> {
  try {
    const image = sharp(bytes, { ignoreIcc: true, limitInputPixels: false, failOn: "error" });
    const metadata = await image.metadata();
    checkSize(format, metadata);
    image.timeout({ seconds: TIMEOUT_SECONDS });
    if (metadata.space === "cmyk") return await readInks(image);
    if (fit !== undefined) {
      checkSize(format, { width: fit, height: fit });
      image.resize(fit, fit, { fit: "inside" });
    }
    const pixels = image.toColourspace("srgb").ensureAlpha().raw();
    const { data, info } = await pixels.toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, data: new Uint8Array(data), hasAlpha: format !== "JPEG" };
  } catch (error) {
    throw error instanceof ImageFault ? error : corrupt(format, "its pixels cannot be read");
  }
}

export async function decodeNatively({ format, file, fit, css }: NativeJob): Promise<Decoded> {
  const { bytes, omitted } = format === "SVG" ? selfContainedSvg(file, css) : { bytes: file, omitted: [] };
  return { bitmap: await readPixels(format, bytes, fit), omitted };
}
