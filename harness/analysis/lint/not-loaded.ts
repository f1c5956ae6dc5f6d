// A theme that did not load draws plain GTK, or the wrong images. Its baselines would pass whatever was done to it.

import { dirname, parse } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import type { Diagnostic, Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { Files } from "../../base/files/files.ts";
import { isInside } from "../../base/files/paths.ts";
import type { LoadedTheme, ThemeContents } from "../../model/shot.ts";

export const NOT_LOADED = "not-loaded";

/** A theme that an engine draws may name an image or two that it can do without. */
const FEWEST_MISSING = 3;
const ADVICE = 'if the project assembles its themes, give the command that installs them as "build"';

type Fault = readonly [reason: string, at: Position | undefined];

/** A theme that styles nothing and lacks nothing may be plain on purpose. */
function noIncludes({ stylesAnything, missingIncludes: [missing] }: ThemeContents): Fault | undefined {
  return !stylesAnything && missing ? ["it styles nothing, and an include is missing", missing] : undefined;
}

function noRules({ stylesAnything, unapplied }: ThemeContents): Fault | undefined {
  return !stylesAnything && unapplied ? ["it styles nothing, since no line applies its styles", unapplied] : undefined;
}

function noImages({ images, missingImages }: ThemeContents): Fault | undefined {
  const { length } = missingImages;
  if (length < FEWEST_MISSING || length <= images.length) return undefined;
  return [`${length} of its ${length + images.length} images are missing`, missingImages[0]];
}

/** `gtkrc-dark` reads `assets/`, and `assets-dark/` is what an install script would have put there. */
function otherImages({ file, images }: ThemeContents, files: Files): Fault | undefined {
  const [ending] = /-.+/.exec(parse(file).name) ?? [];
  if (ending === undefined) return undefined;
  const isUnused = (folder: string): boolean => !images.some((image) => isInside(image, folder));
  const folder = [...new Set(images.map(dirname))].find(
    (each) => isUnused(each + ending) && files.isFolder(each + ending),
  );
  if (folder === undefined) return undefined;
  return [`it takes its images from ${displayPath(folder)}, and none from ${displayPath(folder + ending)}`, undefined];
}

function toDiagnostic([reason, at]: Fault, { file }: ThemeContents): Diagnostic {
  const message = `the theme did not load: ${reason}; ${ADVICE}`;
  return { rule: NOT_LOADED, severity: "error", message, at: at ?? { file, line: 1, column: 1 } };
}

export interface Loading {
  /** The error, if the theme did not load. */
  readonly unloaded?: Diagnostic | undefined;
  /** The same, if that is for want of files. Lint and coverage have their own words for styles that nothing applies. */
  readonly incomplete?: Diagnostic | undefined;
  /** The paths that were looked at to tell. */
  readonly touched: ReadonlySet<string>;
}

function judge(contents: ThemeContents | undefined): Loading {
  const files = new Files();
  if (!contents) return { touched: files.touched };
  const lack = noIncludes(contents) ?? noImages(contents) ?? otherImages(contents, files);
  const fault = lack ?? noRules(contents);
  const unloaded = fault && toDiagnostic(fault, contents);
  return { unloaded, incomplete: lack && unloaded, touched: files.touched };
}

const known = new WeakMap<LoadedTheme, Loading>();

export function loadingOf(theme: LoadedTheme): Loading {
  return remember(known, theme, () => judge(theme.contents?.()));
}
