import type { Finding } from "../../../../model/lint.ts";
import { stockIdOf } from "../../../common/icons/stock-names.ts";
import { stockSources } from "../../record/named-images.ts";
import { finding, type Source } from "../check.ts";

/** The search finds an icon of any size, whichever it asks for. */
const ANY_SIZE = 16;

/** Which icons exist is known only when the config names an icon theme. GTK brings those of its own stock items. */
export function missingIcons({ theme, iconTheme }: Source): Finding[] {
  if (!iconTheme) return [];
  return stockSources(theme.sheet).flatMap(({ iconName, direction, origin }) => {
    if (iconName === undefined || stockIdOf(iconName)) return [];
    const names = [iconName, `${iconName}-${direction ?? "ltr"}`];
    if (iconTheme.find(names, ANY_SIZE) ?? iconTheme.findUnthemed(names)) return [];
    return [finding("missing-icon", `the icon theme has no icon ${JSON.stringify(iconName)}`, origin.at)];
  });
}
