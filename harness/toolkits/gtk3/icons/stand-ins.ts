import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { type Drawings, ring, standIn } from "../../common/icons/stand-ins.ts";

const SPEAKER = "2,6 4,6 7.5,3 7.5,13 4,10 2,10 2,6";
const NEAR_WAVE = "10,6 10.7,8 10,10";

/** The icons that GTK 3's widgets and themes ask for. Those that point to the end of a line point right. */
const DRAWINGS: Drawings = [
  [/^pan-down$/, "slate", "4,6 8,10 12,6"],
  [/^pan-up$/, "slate", "4,10 8,6 12,10"],
  [/^(pan-end|go-next)$/, "slate", "6,4 10,8 6,12"],
  [/^(pan-start|go-previous)$/, "slate", "10,4 6,8 10,12"],
  [/^window-close$/, "slate", "5,5 11,11|11,5 5,11"],
  [/^window-minimize$/, "slate", "5,11 11,11"],
  [/^window-maximize$/, "slate", "5,5 11,5 11,11 5,11 5,5"],
  [/^window-restore$/, "slate", "4,7 9,7 9,12 4,12 4,7|7,4 12,4 12,9"],
  [/^(object-select|emblem-ok|checkbox-checked|emblem-default)$/, "green", "3,9 6.5,12.5 13,4"],
  [/^(radio-checked|media-record)$/, "red", `${ring(8, 8, 3)}|${ring(8, 8, 1.5)}|8,8`],
  [/-mixed$/, "slate", "4,8 12,8"],
  [/^open-menu$/, "slate", "3,4 13,4|3,8 13,8|3,12 13,12"],
  [/^view-more$/, "slate", `${ring(8, 3, 0.6)}|${ring(8, 8, 0.6)}|${ring(8, 13, 0.6)}`],
  [
    /^(process-working|content-loading)$/,
    "slate",
    "8,2 10.3,2.5 12.2,3.8 13.5,5.7 14,8 13.5,10.3 12.2,12.2 10.3,13.5 8,14",
  ],
  [/^view-refresh$/, "blue", "13,9 11.5,12 8,13.3 4.5,12 3,8.5 4.5,4.7 8,3.3 12,5|13,2 13,6 9,6"],
  [/^audio-volume-muted$/, "slate", `${SPEAKER}|10.5,6 14.5,10|14.5,6 10.5,10`],
  [/^audio-volume-(low|medium)$/, "slate", `${SPEAKER}|${NEAR_WAVE}`],
  [/^audio-volume-high$/, "slate", `${SPEAKER}|${NEAR_WAVE}|12.5,4 14,8 12.5,12`],
  [/^switch-on$/, "slate", "7.9,3.9 8.1,3.9 8.1,12.1 7.9,12.1 7.9,3.9"],
  [/^switch-off$/, "slate", ring(8, 8, 4)],
  [/^format-text-bold$/, "slate", "5,3 9,3 11,5 9,7.7 5,7.7 9.5,7.7 12,10.3 9.5,13 5,13 5,3"],
  [/^format-text-italic$/, "slate", "7,3 12,3|9.5,3 6.5,13|4,13 9,13"],
  [/^(non-)?starred$/, "amber", "8,2 9.8,6.2 14,6.6 10.8,9.5 11.8,14 8,11.6 4.2,14 5.2,9.5 2,6.6 6.2,6.2 8,2"],
];

const POINTS_ALONG_THE_LINE = /^(pan-(start|end)|go-(next|previous|first|last|jump)|edit-(undo|redo))$/;

/** Our own picture for an icon's name, which may end in `-symbolic` and then in a direction. */
export function standInFor(name: string, side: number): Bitmap {
  const plain = name.replace(/(-symbolic)?(-ltr|-rtl)?$/, "");
  return standIn(plain, side, name.endsWith("-rtl") && POINTS_ALONG_THE_LINE.test(plain), DRAWINGS);
}
