import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { clamp } from "../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../base/geometry/rect.ts";
import { type Bitmap, createBitmap, cropBitmap } from "./bitmap.ts";
import { Axis, kernel, ONE, PHASES } from "./scale-kernel.ts";

/** With more source pixels than this to one of the result's, gdk-pixbuf shrinks in two steps. */
const MOST_TAPS = 1000;
const OPAQUE = 255 * ONE;

/** For each pixel of the result along one axis, what it reads. */
interface Sampling {
  readonly phases: Uint8Array;
  /** The byte offset of each of its taps. Past the source's edge, the edge is repeated. */
  readonly offsets: Int32Array;
  /** Whether no tap was past the edge. */
  readonly inside: Uint8Array;
}

function sampling(axis: Axis, first: number, count: number, sourceLength: number, stride: number): Sampling {
  const [phases, inside] = [new Uint8Array(count), new Uint8Array(count)];
  const offsets = new Int32Array(count * axis.taps);
  for (let i = 0; i < count; i++) {
    const position = axis.position(first + i);
    const start = Math.floor(position / PHASES);
    phases[i] = position - start * PHASES;
    inside[i] = Number(start >= 0 && start + axis.taps <= sourceLength);
    for (let tap = 0; tap < axis.taps; tap++)
      offsets[i * axis.taps + tap] = clamp(start + tap, 0, sourceLength - 1) * stride;
  }
  return { phases, offsets, inside };
}

/** Turns a channel's sum, weighted by alpha, into its value. */
function unweigh(total: number, alpha: number): number {
  return alpha === OPAQUE ? total / OPAQUE : total * (1 / alpha);
}

/** Without alpha, gdk-pixbuf rounds to the nearest for two taps each way, and else up, less exactly at the edges. */
function roundOpaque(total: number, inside: boolean, twoByTwo: boolean): number {
  if (!inside) return Math.ceil(total / (256 * ONE));
  return twoByTwo ? total / OPAQUE + 0.5 : Math.ceil(total / OPAQUE);
}

function resample(source: Bitmap, across: Axis, down: Axis, region: Rect): Bitmap {
  const { data, hasAlpha } = source;
  const result = createBitmap(region.width, region.height, hasAlpha);
  const out = result.data;
  const columns = sampling(across, region.x, region.width, source.width, 4);
  const rows = sampling(down, region.y, region.height, source.height, source.width * 4);
  const kernels = new Array<Int32Array | undefined>(PHASES * PHASES);
  const twoByTwo = across.taps === 2 && down.taps === 2;
  for (let y = 0, at = 0; y < region.height; y++) {
    const phaseY = rows.phases[y] ?? 0;
    for (let x = 0; x < region.width; x++, at += 4) {
      const phaseX = columns.phases[x] ?? 0;
      const weights = kernels[phaseY * PHASES + phaseX] ?? kernel(across.weights(phaseX), down.weights(phaseY));
      kernels[phaseY * PHASES + phaseX] = weights;
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let j = 0, tap = 0; j < down.taps; j++) {
        const row = rows.offsets[y * down.taps + j] ?? 0;
        for (let i = 0; i < across.taps; i++) {
          const from = row + (columns.offsets[x * across.taps + i] ?? 0);
          const weight = (weights[tap++] ?? 0) * (data[from + 3] ?? 0);
          red += weight * (data[from] ?? 0);
          green += weight * (data[from + 1] ?? 0);
          blue += weight * (data[from + 2] ?? 0);
          alpha += weight;
        }
      }
      if (alpha === 0) continue;
      const inside = columns.inside[x] === 1;
      out[at] = hasAlpha ? unweigh(red, alpha) : roundOpaque(red, inside, twoByTwo);
      out[at + 1] = hasAlpha ? unweigh(green, alpha) : roundOpaque(green, inside, twoByTwo);
      out[at + 2] = hasAlpha ? unweigh(blue, alpha) : roundOpaque(blue, inside, twoByTwo);
      out[at + 3] = alpha / ONE;
    }
  }
  return result;
}

function scaleBy(source: Bitmap, scaleX: number, scaleY: number, region: Rect): Bitmap {
  const [across, down] = [new Axis(scaleX), new Axis(scaleY)];
  if (across.taps * down.taps <= MOST_TAPS) return resample(source, across, down, region);
  const [firstX, firstY] = [Math.sqrt(scaleX), Math.sqrt(scaleY)];
  const halfway = scaleBy(
    source,
    firstX,
    firstY,
    rect(0, 0, Math.round(source.width * firstX), Math.round(source.height * firstY)),
  );
  return resample(halfway, new Axis(scaleX / firstX), new Axis(scaleY / firstY), region);
}

export function checkScaledSize({ width, height }: Size): void {
  if (width * height <= LIMITS.imagePixels) return;
  throw new InputError(`an image would be scaled to ${width}×${height} pixels; the limit is ${LIMITS.imagePixels}`);
}

/** Scales as gdk-pixbuf's bilinear filter does, to the last bit. With `region`, only that part of the result is made. */
export function scaleBitmap(source: Bitmap, width: number, height: number, region = rect(0, 0, width, height)): Bitmap {
  checkScaledSize(region);
  if (width === source.width && height === source.height) return cropBitmap(source, region);
  return scaleBy(source, width / source.width, height / source.height, region);
}
