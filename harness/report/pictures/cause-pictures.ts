import { type Cause, type CauseGroup, groupByCause } from "../../analysis/blame/cause.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { type Rect, rect } from "../../base/geometry/rect.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { encodePng } from "../../graphics/images/encode-png.ts";
import { decodeRecorded } from "../../runner/baselines/decode.ts";
import type { Output } from "../../runner/results/output.ts";
import type { PictureKind, Results, ShotResult } from "../../runner/results/results.ts";
import { foldShots } from "../entries.ts";
import { beforeAndAfter } from "./before-and-after.ts";
import { findCrop } from "./crop.ts";

export interface CausePicture {
  readonly cause: Cause;
  /** The cause's place among all, counted from 0. */
  readonly rank: number;
  /** The name of the shot that it is cut from. */
  readonly shot: string;
  readonly png: Buffer;
}

/** Beyond so many causes a theme has been rewritten, and nobody reads them one by one. */
const MOST_PICTURES = 100;

/** The shot with the fewest other causes, and of those the one that changed most. */
function clearestShot({ shots }: CauseGroup<ShotResult>): ShotResult | undefined {
  const plain = foldShots(shots).map(([first]) => first);
  return plain.sort((a, b) => a.causes.length - b.causes.length || b.pixels - a.pixels)[0];
}

/** Where the widgets are that read the cause's line. It tells this cause's pixels from those of the shot's other causes. */
function widgetsReading(cause: Cause, shot: ShotResult, output: Output): Rect[] {
  const map = shot.causes.length > 1 ? output.widgetMap(shot.name) : undefined;
  const isBlamed = (index: number): boolean =>
    map?.lines[index]?.file === cause.file && map.lines[index].line === cause.line;
  try {
    const blamed = map?.widgets.filter(({ values }) => values.some((at) => map.values[at]?.lines.some(isBlamed)));
    return blamed?.map((widget) => rect(...widget.rect)) ?? [];
  } catch {
    return []; // A map in another machine's results may hold any JSON.
  }
}

function decoded(output: Output, name: string, kind: PictureKind): Bitmap | undefined {
  const png = output.picture(name, kind);
  const bitmap = png && decodeRecorded(png);
  return bitmap && !("problem" in bitmap) ? bitmap : undefined;
}

/** One picture for each cause, cropped to the change. It is made of decoded pixels, so nothing else of the files is in it. */
export function causePictures({ shots }: Results, output: Output, most = MOST_PICTURES): CausePicture[] {
  return groupByCause(shots)
    .slice(0, most)
    .flatMap((group, rank) => {
      const [{ cause }, shot] = [group, clearestShot(group)];
      const before = shot && decoded(output, shot.name, "expected");
      const after = shot && decoded(output, shot.name, "actual");
      if (!shot || !before || !after) return [];
      const area = Math.max(before.width, after.width) * Math.max(before.height, after.height);
      if (area > LIMITS.picturePixels) return [];
      const crop = findCrop(before, after, widgetsReading(cause, shot, output));
      return { cause, rank, shot: shot.name, png: encodePng(beforeAndAfter(before, after, crop)) };
    });
}
