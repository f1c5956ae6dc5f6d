import { describeCause } from "../analysis/blame/cause.ts";
import { remember } from "../base/cache/remember.ts";
import { counted } from "../base/diagnostics/counted.ts";
import type { Output } from "../runner/results/output.ts";
import type { PictureKind, Results, ShotResult } from "../runner/results/results.ts";
import { mostTellingShots } from "./entries.ts";
import { formatPage, scriptJson } from "./html.ts";
import type { Embedded, EmbeddedShot } from "./page-data.ts";
import type { CausePicture } from "./pictures/cause-pictures.ts";
import { totalsOf } from "./wording.ts";
import { escaped } from "./xml.ts";

/** What each part may take. With the script and the style sheet, the file stays under 15,000,000 bytes. */
export const ROOM = { messages: 500_000, fallback: 500_000, list: 3_000_000, all: 14_800_000 } as const;

/** With less room than this, the other shots' files are not worth reading. */
const NEARLY_FULL = 100_000;

function bytesOf(value: unknown): number {
  return Buffer.byteLength(scriptJson(value)) + 1;
}

/** The items from the start of a list that fit. */
function fitting<T>(items: readonly T[], room: number): T[] {
  let used = 0;
  const end = items.findIndex((item) => {
    used += bytesOf(item);
    return used > room;
  });
  return items.slice(0, end < 0 ? undefined : end);
}

function dataUrl(png: Buffer): string {
  return `data:image/png;base64,${png.toString("base64")}`;
}

/** The files of as many shots as fit. A picture that several shots share is counted and kept once. */
function embedFiles(shots: readonly ShotResult[], output: Output, room: number): Pick<Embedded, "pictures" | "shots"> {
  const indexes = new Map<string, number>();
  const embedded: Record<string, EmbeddedShot> = {};
  let left = room;
  for (const { name, pictures = {} } of shots) {
    if (left < NEARLY_FULL) break;
    const urls = (Object.keys(pictures) as PictureKind[]).flatMap((kind) => {
      const png = output.picture(name, kind);
      return png ? [{ kind, url: dataUrl(png) }] : [];
    });
    const map = output.widgetMap(name);
    // The paths stand in for the indexes, which are shorter.
    const bytes = bytesOf([name, { pictures, map }, urls.filter(({ url }) => !indexes.has(url))]);
    if (bytes > left) continue;
    left -= bytes;
    const numbered = urls.map(({ kind, url }) => [kind, remember(indexes, url, () => indexes.size)]);
    embedded[name] = { pictures: Object.fromEntries(numbered), map };
  }
  return { pictures: [...indexes.keys()], shots: embedded };
}

/** The causes and their pictures, for a viewer that runs no script. */
function formatFallback(totals: string, pictures: readonly CausePicture[], room: number): string {
  const figures = pictures.map(
    ({ cause, png }) => `<p>${escaped(describeCause(cause))}</p><img alt="Before and after" src="${dataUrl(png)}">`,
  );
  const heading = `<h1>${escaped(totals)}</h1><p>The whole report needs JavaScript.</p>`;
  return [heading, ...fitting(figures, room)].join("\n");
}

function describeOmission(shots: number, messages: number): string | undefined {
  const parts = [
    shots > 0 && `the pictures of the ${counted(shots, "least telling shot")}`,
    messages > 0 && counted(messages, "message"),
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  return `To stay under 15 MB, this file leaves out ${parts.join(" and ")}. index.html, among the results, has them all.`;
}

/** report.html: the shots that did not pass, in one file with nothing outside it. */
export function formatSinglePage(
  results: Results,
  output: Output,
  pictures: readonly CausePicture[],
  room: Record<keyof typeof ROOM, number> = ROOM,
): string {
  const totals = totalsOf(results);
  const fallback = formatFallback(totals, pictures, room.fallback);
  const open = mostTellingShots(results.shots);
  const listed = fitting(open, room.list);
  const errorsFirst = results.diagnostics.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  const shown: Results = {
    ...results,
    shots: listed,
    diagnostics: fitting(errorsFirst, room.messages),
  };
  const files = embedFiles(listed, output, room.all - Buffer.byteLength(fallback) - bytesOf(shown));
  const omission = describeOmission(
    open.filter(({ name }) => !files.shots[name]).length,
    results.diagnostics.length - shown.diagnostics.length,
  );
  return formatPage({ results: shown, embedded: { totals, omission, ...files } }, fallback);
}
