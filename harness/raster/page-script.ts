import { packRuns } from "./packed.ts";

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** A picture as the page takes it. */
export interface PageImage extends Omit<Picture, "svg"> {
  readonly url: string;
}

/** Base 64 needs no escaping on its way, and a data URL loads faster than a blob, which takes a trip between processes. */
export function toPageImage({ svg, width, height }: Picture): PageImage {
  return { url: `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`, width, height };
}

/** The packed pixels in base 64, or why there are none. */
export type Drawn = { readonly runs: string } | { readonly failure: string };

// The functions below are sent to the page as text. They may use only their arguments and the page's globals.

/** As an image, an SVG runs no script and loads nothing. A canvas that is read back often is drawn in software. */
async function drawPicture({ url, width, height }: PageImage, pack: typeof packRuns): Promise<Drawn> {
  const canvas = new OffscreenCanvas(width, height);
  try {
    const image = new Image();
    await new Promise((resolve, reject) => {
      image.addEventListener("load", resolve);
      image.addEventListener("error", () => reject("it is not a valid SVG"));
      image.src = url;
    });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) return { failure: "there is no canvas of that size" };
    context.drawImage(image, 0, 0, width, height);
    const runs = pack(new Int32Array(context.getImageData(0, 0, width, height).data.buffer), width);
    const bytes = new Uint8Array(runs.buffer, 0, runs.byteLength);
    if ("toBase64" in bytes && typeof bytes.toBase64 === "function") return { runs: bytes.toBase64() };
    return { runs: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
  } catch (error) {
    return { failure: String(error) };
  } finally {
    canvas.width = 0; // Frees the pixels now, and not at the next garbage collection.
  }
}

/** An expression whose value is a function from `PageImage[]` to `Drawn[]`. */
export const PAGE_SCRIPT: string = `((draw, pack) => (pictures) => Promise.all(pictures.map((each) => draw(each, pack))))(${drawPicture}, ${packRuns})`;
