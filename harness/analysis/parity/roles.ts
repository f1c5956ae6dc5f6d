// A role's colour and source in one toolkit, and whether two toolkits agree on it.
import { colorDifference } from "../../base/color/difference.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { isInFile, type Origin, withUses } from "../../model/origin.ts";
import type { Role, RoleSample } from "../../model/parity.ts";
import type { ProjectShot, Shot, ShotElement } from "../../model/shot.ts";
import { UNMAPPED } from "../../model/source-map.ts";
import { type DrawnColor, middleColor, overGrey } from "./pixels.ts";

/** The least difference that counts. Thin strokes need more to be told apart than areas do. */
const VISIBLE = { area: 5, text: 10 };
/** Greys that may lie behind a translucent window. */
const BACKDROPS = [0, 0.25, 0.5, 0.75, 1];

/** A declaration, at its place in the project's sources. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly property: string;
  readonly value: string;
}

export interface RoleColor {
  readonly color: DrawnColor;
  /** The declaration that gives it, and then the named colours that this reads. Empty for the toolkit's default. */
  readonly lines: readonly SourceLine[];
}

export interface Agreement {
  readonly difference: number;
  readonly differs: boolean;
}

export function findElement(shot: Shot, sample: RoleSample): ShotElement | undefined {
  const found = shot.elements().filter((element) => element.isShown && sample.isElement(element));
  return found.sort((a, b) => a.rect.y - b.rect.y || a.rect.x - b.rect.x)[0];
}

function originOf(shot: Shot, element: ShotElement, sample: RoleSample): Origin | undefined {
  // A sample's scene is so small that paths tell an element's ancestors.
  const outwards = shot
    .elements()
    .filter(({ path }) => element.path.startsWith(path))
    .sort((a, b) => b.path.length - a.path.length);
  return outwards.flatMap((each) => sample.colorRead(each) ?? [])[0]?.origin;
}

/** `picture` holds the shot's pixels. Undefined if the role's element draws nothing. */
export function measureRole(sample: RoleSample, drawn: ProjectShot, picture: Bitmap): RoleColor | undefined {
  const { shot, root, sourceMap = UNMAPPED } = drawn;
  const element = findElement(shot, sample);
  const color = element && middleColor(picture, element.rect);
  if (!color) return undefined;
  const lines = [...withUses([originOf(shot, element, sample)])].filter(isInFile).map(({ at, property, text }) => {
    const { file, line } = sourceMap.position(at);
    return { file: displayPath(file, root), line, property, value: text };
  });
  return { color, lines };
}

function visibleFor(role: Role): number {
  return VISIBLE[role === "text" ? "text" : "area"];
}

/** Whether two parts differ now, and either agreed before or have moved visibly further apart. */
export function hasOpened(role: Role, before: Agreement, now: Agreement): boolean {
  return now.differs && (!before.differs || now.difference - before.difference >= visibleFor(role));
}

/** A translucent colour differs only by as much as it does over any backdrop. */
export function compareColors(role: Role, first: DrawnColor, second: DrawnColor): Agreement {
  const differences = BACKDROPS.map((level) => colorDifference(overGrey(first, level), overGrey(second, level)));
  const difference = Math.round(Math.min(...differences) * 10) / 10;
  return { difference, differs: difference >= visibleFor(role) };
}
