import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { Bitmap } from "../images/bitmap.ts";
import { bitmapOfRows, pngOfRows } from "../images/png-rows.ts";
import { type BrowserOptions, type DrawingBrowser, startBrowser } from "./browser.ts";
import type { FrameResult } from "./page-script.ts";
import { hashPixels } from "./pixel-hash.ts";
import { aloneOnPage, type Picture, Sheet } from "./sheet.ts";

export interface RasterizerOptions extends BrowserOptions {
  /** How long one batch may take before the browser counts as hung. */
  readonly timeoutMs?: number | undefined;
  /** The most pictures in a batch. Fewer cost more in all, but the first are ready sooner. */
  readonly batchSize?: number | undefined;
}

export interface Raster {
  readonly hash: string;
  /** Left out when the hash is the picture's `known` one. */
  readonly bitmap: Bitmap | undefined;
  /** The bitmap as a file. The browser compresses the pixels for their way here, and that is not done twice. */
  readonly png?: Uint8Array;
}

interface Job {
  readonly picture: Picture;
  /** It was in a batch that brought the browser down, and now gets a last try on its own. */
  suspect: boolean;
  resolve(raster: Raster): void;
  reject(error: unknown): void;
}

/** Jobs that the browser has been given. */
interface Batch {
  readonly browser: DrawingBrowser;
  readonly jobs: readonly Job[];
  readonly outcome: Promise<(FrameResult | undefined)[] | Error>;
}

const BATCH_PICTURES = 16;
/** Full batches are sent ahead, so that the browser need not wait until this thread is free to give it the next. */
const BATCHES_UNDER_WAY = 4;
const BATCH_PIXELS = 4_000_000;
const DEFAULT_TIMEOUT_MS = 30_000;
/** After this many losses in a row, the fault is the browser's and not a picture's. */
const MOST_LOSSES = 4;

function withDeadline<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer within ${milliseconds / 1000} s`)), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function settle({ picture, resolve, reject }: Job, result: FrameResult | undefined): void {
  if (!result || "failure" in result) {
    reject(new InputError(`the browser cannot draw the picture: ${result?.failure}`));
    return;
  }
  if ("isKnown" in result) {
    resolve({ hash: picture.known ?? "", bitmap: undefined });
    return;
  }
  const rows = Buffer.from(result.rows, "base64");
  const bitmap = bitmapOfRows(picture, rows);
  resolve({ hash: hashPixels(bitmap), bitmap, png: pngOfRows(picture, rows) });
}

async function drawBatch(browser: DrawingBrowser, pictures: readonly Picture[]): Promise<(FrameResult | undefined)[]> {
  const sheet = new Sheet();
  const alone = pictures.filter((picture) => pictures.length === 1 || !sheet.add(picture));
  const shared = alone.length < pictures.length ? [sheet.toPageImage()] : [];
  const result = await browser.draw([...alone.map(aloneOnPage), ...shared]);
  return pictures.map((picture) => result.at(alone.indexOf(picture))?.shift());
}

/** Turns SVGs into pixels. The browser starts on first use, and calls made at the same time share a batch. */
export class Rasterizer {
  readonly #options: RasterizerOptions;
  readonly #start: typeof startBrowser;
  readonly #queue: Job[] = [];
  /** The oldest first. */
  readonly #sent: Batch[] = [];
  #browser: Promise<DrawingBrowser> | undefined;
  #draining = false;
  #losses = 0;

  constructor(options: RasterizerOptions = {}, start: typeof startBrowser = startBrowser) {
    this.#options = options;
    this.#start = start;
  }

  async rasterize({ svg, width, height }: Picture): Promise<Bitmap> {
    const { bitmap } = await this.rasterizeUnlessKnown({ svg, width, height });
    return bitmap as Bitmap; // With no known hash, they are always sent.
  }

  rasterizeUnlessKnown({ svg, width, height, known }: Picture): Promise<Raster> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ picture: { svg, width, height, known }, suspect: false, resolve, reject });
      if (!this.#draining) void this.#drain();
      else if (this.#sent[0]) this.#send(this.#sent[0].browser);
    });
  }

  /** The browser's name and version, such as `Chrome/143.0.7499.0`. Asking starts it. */
  async version(): Promise<string> {
    return (await this.#started()).version;
  }

  /** Ends the browser and fails the pictures that still wait. A later call starts a new one. */
  async close(): Promise<void> {
    this.#failAll(new FatalError("the browser was closed"));
    await this.#stop();
  }

  #started(): Promise<DrawingBrowser> {
    this.#browser ??= this.#start(this.#options);
    return this.#browser;
  }

  async #stop(): Promise<void> {
    const starting = this.#browser;
    this.#browser = undefined;
    await (await starting?.catch(() => undefined))?.stop();
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    try {
      await new Promise(setImmediate); // Lets other callers join the first batch.
      while (this.#queue.length + this.#sent.length > 0) {
        this.#send(await this.#started());
        await this.#receive();
      }
    } catch (error) {
      this.#failAll(error);
    } finally {
      this.#draining = false;
    }
  }

  /** How many of the waiting jobs make the next batch; none while it should wait for more, or for the browser to be free. */
  #nextBatchLength(): number {
    const { batchSize = BATCH_PICTURES } = this.#options;
    const isFree = this.#sent.length === 0;
    if (this.#queue[0]?.suspect) return Number(isFree);
    if (this.#sent.length === BATCHES_UNDER_WAY || this.#sent[0]?.jobs[0]?.suspect) return 0;
    let pixels = 0;
    for (const [index, { picture }] of this.#queue.entries()) {
      pixels += picture.width * picture.height;
      if (pixels > BATCH_PIXELS) return index > 0 ? index : Number(isFree);
      if (index + 1 === batchSize) return batchSize;
    }
    return isFree ? this.#queue.length : 0;
  }

  #send(browser: DrawingBrowser): void {
    for (let length = this.#nextBatchLength(); length > 0; length = this.#nextBatchLength()) {
      const jobs = this.#queue.splice(0, length);
      const pictures = jobs.map(({ picture }) => picture);
      this.#sent.push({ browser, jobs, outcome: drawBatch(browser, pictures).catch((error: Error) => error) });
    }
  }

  async #receive(): Promise<void> {
    const [batch] = this.#sent;
    if (!batch) return;
    const timeout = this.#options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    const outcome = await withDeadline(batch.outcome, timeout).catch((error: Error) => error);
    if (this.#sent[0] !== batch) return; // `close` has failed them.
    if (outcome instanceof Error) return this.#recover(outcome.message);
    this.#losses = 0;
    this.#sent.shift();
    // The callers wake only when the next batch is on its way, so that the browser draws while they work.
    for (const [index, job] of batch.jobs.entries()) setImmediate(settle, job, outcome[index]);
  }

  #takeBack(): Job[] {
    return this.#sent.splice(0).flatMap(({ jobs }) => jobs);
  }

  async #recover(reason: string): Promise<void> {
    const lost = this.#takeBack();
    if (lost[0]?.suspect) {
      lost.shift()?.reject(new InputError(`the browser crashed or hung twice on this picture (${reason})`));
    }
    for (const job of lost) job.suspect = true;
    this.#queue.unshift(...lost);
    await this.#stop();
    if (++this.#losses < MOST_LOSSES) return;
    this.#losses = 0;
    throw new FatalError(`the browser keeps crashing or hanging (${reason}); name another with THEMESHOT_BROWSER`);
  }

  #failAll(error: unknown): void {
    for (const job of [...this.#takeBack(), ...this.#queue.splice(0)]) job.reject(error);
  }
}
