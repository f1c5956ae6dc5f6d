import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { Files } from "../../../base/files/files.ts";
import type { ThemeContents } from "../../../model/shot.ts";
import type { CssTheme } from "../theme/theme.ts";

/** GTK's own images, and those that only a scaled screen asks for. */
const NOT_NEEDED = /^<resource:\/\/\/org\/gtk\/libgtk\/|@\d+x?\.\w+>?$/;

export function contentsOf({ css, sheet, prepared, files, diagnostics }: CssTheme): ThemeContents {
  const declarations = [...new Set(sheet.rules.map(({ block }) => block))].flatMap((block) => block.declarations);
  const naming = new Map(declarations.flatMap((declaration) => declaration.files.map((file) => [file, declaration])));
  const [images, missingImages]: [string[], Position[]] = [[], []];
  // An image that is there becomes an input of the theme's shots only if one of them draws it.
  const unnoted = new Files();
  for (const [file, declaration] of naming) {
    if (NOT_NEEDED.test(file)) continue;
    if (unnoted.isFile(file) || files.isFile(file)) images.push(file);
    else missingImages.push(prepared.colors.originOf(declaration).at);
  }
  return {
    file: css,
    stylesAnything: sheet.rules.length > 0,
    missingIncludes: diagnostics.flatMap(({ rule, at }) => (rule === "missing-include" && at ? [at] : [])),
    images,
    missingImages,
  };
}
