import { counted } from "../../base/diagnostics/counted.ts";
import { displayPath, formatPosition, printable } from "../../base/diagnostics/format.ts";
import type { Coverage, CoveredLine } from "./coverage.ts";

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`), ""];
}

/** An `image` block that is never used is one entry, not one for each of its statements. */
function unusedIn(declarations: readonly CoveredLine[]): string[] {
  const unused = declarations.filter(({ shots }) => shots === 0);
  const origins = new Set(unused.map(({ origin }) => origin));
  return unused
    .filter(({ block }) => !block || !origins.has(block))
    .map(({ origin: { at, property, text } }) => `${formatPosition(at)}  ${property}  ${text}`);
}

function share(used: readonly boolean[], what: string): string {
  const count = used.filter(Boolean).length;
  const percent = used.length === 0 ? 100 : Math.floor((100 * count) / used.length);
  return `${String(percent).padStart(3)}%  ${count} of ${used.length} ${what}`;
}

export function formatCoverage({ shots, files, images, strays }: Coverage): string {
  const declared = (declarations: readonly CoveredLine[], where: string): string =>
    share(
      declarations.map((declaration) => declaration.shots > 0),
      `declarations in ${where}`,
    );
  const unshown = [...images].flatMap(([path, isShown]) => (isShown ? [] : [displayPath(path)]));
  const lines = [
    ...section("Declarations that no scene uses", [...files.values()].flatMap(unusedIn)),
    ...section("Images that no scene shows", unshown),
    ...section(
      "Images that no line names",
      strays.map((path) => displayPath(path)),
    ),
    ...section(`Used by ${counted(shots, "shot")}`, [
      ...[...files].map(([file, declarations]) => declared(declarations, displayPath(file))),
      ...(files.size === 1 ? [] : [declared([...files.values()].flat(), "all")]),
      ...(images.size === 0 ? [] : [share([...images.values()], "images")]),
    ]),
  ];
  return lines.map(printable).join("\n");
}
