import { counted } from "../../base/diagnostics/counted.ts";
import { displayPath, formatPosition, printable } from "../../base/diagnostics/format.ts";
import { type Coverage, type CoveredLine, isOnlyListed, type Status, statusOf } from "./coverage.ts";
import { describeDead } from "./dead.ts";

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`), ""];
}

function describe({ origin, dead }: CoveredLine): string {
  const line = `${formatPosition(origin.at)}  ${origin.property}  ${origin.text}`;
  return dead ? `${line}  (${describeDead(dead, origin)})` : line;
}

/** An `image` block that is listed is one entry, not one for each of its statements. */
function listed(declarations: readonly CoveredLine[], status: Status): string[] {
  const chosen = declarations.filter((declaration) => statusOf(declaration) === status);
  const origins = new Set(chosen.map(({ origin }) => origin));
  return chosen.filter(({ block }) => !block || !origins.has(block)).map(describe);
}

/** The share of `statuses` that is among the `wanted`. */
function share(statuses: readonly Status[], wanted: readonly Status[], what: string): string {
  const count = statuses.filter((status) => wanted.includes(status)).length;
  const percent = statuses.length === 0 ? 100 : Math.floor((100 * count) / statuses.length);
  return `${String(percent).padStart(3)}%  ${count} of ${statuses.length} ${what}`;
}

function shares({ files, images }: Coverage, wanted: readonly Status[]): string[] {
  const declared = (declarations: readonly CoveredLine[], where: string): string =>
    share(declarations.map(statusOf), wanted, `declarations in ${where}`);
  return [
    ...[...files].map(([file, declarations]) => declared(declarations, displayPath(file))),
    ...(files.size === 1 ? [] : [declared([...files.values()].flat(), "all")]),
    ...(images.size === 0 ? [] : [share([...images.values()], wanted, "images")]),
  ];
}

export function formatCoverage(coverage: Coverage): string {
  const { shots, files, images, strays, unread } = coverage;
  const declarations = [...files.values()].flat();
  const imagesThatAre = (wanted: Status): string[] =>
    [...images].flatMap(([path, status]) => (status === wanted ? [displayPath(path)] : []));
  const dead = listed(declarations, "dead");
  const asText = declarations.filter(isOnlyListed).length;
  const remark = `Of the declarations, ${asText} ${asText === 1 ? "is" : "are"} only listed as text, and drawn in no picture.`;
  const lines = [
    ...section("Declarations that no scene uses", listed(declarations, "unshown")),
    ...section("Dead declarations", dead),
    ...section("Images that no scene shows", imagesThatAre("unshown")),
    ...section("Images that only dead lines name", imagesThatAre("dead")),
    ...section(
      "Images that no line names",
      strays.map((path) => displayPath(path)),
    ),
    ...section(
      "Files that no shot reads",
      unread.map((path) => displayPath(path)),
    ),
    ...section(`Used by ${counted(shots, "shot")}`, [...shares(coverage, ["used"]), ...(asText > 0 ? [remark] : [])]),
    ...section("Used or dead", dead.length === 0 ? [] : shares(coverage, ["used", "dead"])),
  ];
  return lines.map(printable).join("\n");
}
