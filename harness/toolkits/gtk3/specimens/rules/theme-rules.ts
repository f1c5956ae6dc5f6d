import { byText } from "../../../../base/files/paths.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { Resources } from "../../render/render-scene.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { Meanings } from "../meanings.ts";

/** All that the sheet of rules is made from. */
export interface ThemeRules {
  readonly theme: CssTheme;
  readonly meanings: Meanings;
  /** By path, the checksum of each usable image. */
  readonly images: ReadonlyMap<string, string | undefined>;
  /** The colours and the settings that hold, by name. */
  readonly globals: readonly { readonly origin: Origin; readonly meaning: string }[];
}

export function themeRules({ theme, followsSettings }: Resources, images: ThemeRules["images"]): ThemeRules {
  const { colors } = theme.prepared;
  const meanings = new Meanings(colors, (file) => images.get(file) ?? "unusable");
  const globals = [
    ...[...colors.definitions.values()].map((each) => ({
      origin: colors.originOf(each),
      meaning: meanings.ofColor(each.color),
    })),
    ...(followsSettings ? [...theme.settings.values()] : []).map((origin) => ({ origin, meaning: origin.text })),
  ];
  return { theme, meanings, images, globals: globals.sort((a, b) => byText(a.origin.property, b.origin.property)) };
}
