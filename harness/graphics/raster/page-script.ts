import { abbreviate, hashWords, packWords } from "./packed.ts";

/** The part of an image that is one picture. */
export interface Frame {
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Pixels with this hash need not be sent. */
  readonly known?: string | undefined;
}

/** An SVG as the page takes it. */
export interface PageImage {
  readonly url: string;
  readonly frames: readonly Frame[];
}

/** The pixels' hash with their packed words in base 64, or why there are none. */
export type Drawn = { readonly hash: string; readonly words?: string } | { readonly failure: string };

/** What the page keeps between pictures. Fresh memory for each would cost more than the drawing. */
interface PageState {
  readonly canvas: OffscreenCanvas;
  readonly room: Int32Array<ArrayBuffer>;
  readonly pack: typeof packWords;
  readonly hash: typeof hashWords;
  readonly abbreviate: typeof abbreviate;
  readonly drawFrame: typeof drawFrame;
}

const CANVAS_SIDE = 1024;

// The functions below are sent to the page as text. They may use only their arguments and the page's globals.

/** A canvas that is read back often is drawn in software. */
function drawFrame(page: PageState, image: HTMLImageElement, { top, width, height, known }: Frame): Drawn {
  const fits = width <= page.canvas.width && height <= page.canvas.height;
  const canvas = fits ? page.canvas : new OffscreenCanvas(width, height);
  try {
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) return { failure: "there is no canvas of that size" };
    context.clearRect(0, 0, width, height);
    context.drawImage(image, 0, top, width, height, 0, 0, width, height);
    const { buffer } = context.getImageData(0, 0, width, height).data;
    const words = page.pack(new Int32Array(buffer), width, page.room);
    if ("transfer" in buffer && typeof buffer.transfer === "function") buffer.transfer(0); // Frees it at once.
    const hash = page.hash(words, width, height);
    if (hash === known) return { hash };
    const bytes = page.abbreviate(words);
    if ("toBase64" in bytes && typeof bytes.toBase64 === "function") return { hash, words: bytes.toBase64() };
    return { hash, words: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
  } catch (error) {
    return { failure: String(error) };
  } finally {
    if (!fits) canvas.width = 0;
  }
}

/** As an image, an SVG runs no script and loads nothing. */
function drawImage(page: PageState, { url, frames }: PageImage): Promise<Drawn[]> {
  return new Promise((resolve) => {
    const image = new Image();
    image.addEventListener("load", () => resolve(frames.map((frame) => page.drawFrame(page, image, frame))));
    image.addEventListener("error", () => resolve(frames.map(() => ({ failure: "it is not a valid SVG" }))));
    image.src = url;
  });
}

/** An expression whose value is a function from `PageImage[]` to `Drawn[][]`. */
export const PAGE_SCRIPT: string = `((page, draw) => (images) => Promise.all(images.map((each) => draw(page, each))))({
  canvas: new OffscreenCanvas(${CANVAS_SIDE}, ${CANVAS_SIDE}),
  room: new Int32Array(${2 * CANVAS_SIDE ** 2}),
  pack: ${packWords},
  hash: ${hashWords},
  abbreviate: ${abbreviate},
  drawFrame: ${drawFrame},
}, ${drawImage})`;
