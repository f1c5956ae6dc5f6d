import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { IHasher } from "hash-wasm";

/** The part of an image that is one picture. */
export interface Frame {
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Pixels with this `hashPixels` need not be sent. */
  readonly known?: string | undefined;
}

/** An SVG as the page takes it. */
export interface PageImage {
  /** Deflated, and in base 64. */
  readonly compressed: string;
  readonly frames: readonly Frame[];
}

/** The pixels as a PNG's compressed rows, in base 64; or that they are the known ones; or why there are none. */
export type FrameResult = { readonly rows: string } | { readonly isKnown: true } | { readonly failure: string };

/** What the page keeps between pictures. */
interface Page {
  /** A fresh one for each picture would cost more than the drawing. */
  readonly canvas: OffscreenCanvas;
  /** SHA-256. The bundled browser's own, in `crypto.subtle`, takes nearly three times as long. */
  readonly hasher: IHasher;
  readonly load: typeof load;
  readonly readFrame: typeof readFrame;
  readonly answer: typeof answer;
}

const CANVAS_SIDE = 1024;

// The functions below are sent to the page as text. They may use only their arguments and the page's globals.

/** As an image, an SVG runs no script and loads nothing. Undefined if it is not valid. */
async function load(compressed: string): Promise<HTMLImageElement | undefined> {
  const text = atob(compressed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const svg = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate-raw"));
  const url = URL.createObjectURL(new Blob([await new Response(svg).arrayBuffer()], { type: "image/svg+xml" }));
  const image = new Image();
  const isLoaded = await new Promise((resolve) => {
    image.addEventListener("load", () => resolve(true));
    image.addEventListener("error", () => resolve(false));
    image.src = url;
  });
  URL.revokeObjectURL(url);
  return isLoaded ? image : undefined;
}

/** A canvas that is read back often is drawn in software. */
function readFrame(page: Page, image: HTMLImageElement, { top, width, height }: Frame): ArrayBuffer {
  const fits = width <= page.canvas.width && height <= page.canvas.height;
  const canvas = fits ? page.canvas : new OffscreenCanvas(width, height);
  try {
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("there is no canvas of that size");
    context.clearRect(0, 0, width, height);
    context.drawImage(image, 0, top, width, height, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data.buffer;
  } finally {
    if (!fits) canvas.width = 0;
  }
}

async function answer({ hasher }: Page, pixels: ArrayBuffer, { width, height, known }: Frame): Promise<FrameResult> {
  const hash = known && hasher.init().update(new Uint8Array(pixels)).digest().slice(0, 32);
  if (known === `${width}x${height}:${hash}`) return { isKnown: true };
  // A row starts with the number of its filter, and 0 is none.
  const length = 4 * width;
  const rows = new Uint8Array((length + 1) * height);
  for (let y = 0; y < height; y++) rows.set(new Uint8Array(pixels, y * length, length), y * (length + 1) + 1);
  const { readable, writable } = new CompressionStream("deflate");
  const writer = writable.getWriter();
  const [deflated] = await Promise.all([new Response(readable).arrayBuffer(), writer.write(rows), writer.close()]);
  const bytes = new Uint8Array(deflated);
  if ("toBase64" in bytes && typeof bytes.toBase64 === "function") return { rows: bytes.toBase64() };
  return { rows: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

async function rasterizeImage(page: Page, { compressed, frames }: PageImage): Promise<FrameResult[]> {
  const image = await page.load(compressed);
  const results: FrameResult[] = [];
  for (const frame of frames) {
    try {
      results.push(
        image
          ? await page.answer(page, page.readFrame(page, image, frame), frame)
          : { failure: "it is not a valid SVG" },
      );
    } catch (error) {
      results.push({ failure: String(error) });
    }
  }
  return results;
}

/** A script whose value is the promise of a function from `PageImage[]` to `FrameResult[][]`. */
export function pageScript(): string {
  const library = readFileSync(createRequire(import.meta.url).resolve("hash-wasm/dist/sha256.umd.min.js"), "utf8");
  return `${library};
    hashwasm.createSHA256().then((hasher) => {
      const canvas = new OffscreenCanvas(${CANVAS_SIDE}, ${CANVAS_SIDE});
      const page = { canvas, hasher, load: ${load}, readFrame: ${readFrame}, answer: ${answer} };
      return (images) => Promise.all(images.map((image) => (${rasterizeImage})(page, image)));
    })`;
}
