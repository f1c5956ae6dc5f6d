import { dirname, join } from "node:path";
import { byText } from "../../../../base/files/paths.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { Resources } from "../../render/render-scene.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { Meanings } from "../meanings.ts";

const DARK_SHEET = "gtk-dark.css";

/** All that the sheet of rules is made from. */
export interface ThemeRules {
  readonly theme: CssTheme;
  readonly meanings: Meanings;
  /** By path, the checksum of each usable image. */
  readonly images: ReadonlyMap<string, string | undefined>;
  /** The colours and the settings that hold, and whether there is a dark sheet, by name. */
  readonly globals: readonly { readonly origin: Origin; readonly meaning: string }[];
}

/** It has shots of its own, but those of a sheet that is gone are only obsolete, which fails no test. */
function darkSheetOf({ css, files }: CssTheme): Origin[] {
  const file = join(dirname(css), DARK_SHEET);
  return file !== css && files.isFile(file)
    ? [{ at: { file, line: 1, column: 1 }, property: DARK_SHEET, text: "file" }]
    : [];
}

export function themeRules({ theme, followsSettings }: Resources, images: ThemeRules["images"]): ThemeRules {
  const { colors } = theme.prepared;
  const meanings = new Meanings(colors, (file) => images.get(file) ?? "unusable");
  const globals = [
    ...[...colors.definitions.values()].map((each) => ({
      origin: colors.originOf(each),
      meaning: meanings.ofColor(each.color),
    })),
    ...(followsSettings ? [...theme.settings.values(), ...darkSheetOf(theme)] : []).map((origin) => ({
      origin,
      meaning: origin.text,
    })),
  ];
  return { theme, meanings, images, globals: globals.sort((a, b) => byText(a.origin.property, b.origin.property)) };
}
