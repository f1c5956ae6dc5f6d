import { remember } from "../../../../base/cache/remember.ts";
import { didYouMean } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { NamedColors } from "../../css/named-colors.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { declarationsOf, finding } from "../check.ts";

function needsItself({ definitions }: NamedColors, name: string): boolean {
  const needed = new Set(definitions.get(name)?.colorNames);
  for (const each of needed) for (const further of definitions.get(each)?.colorNames ?? []) needed.add(further);
  return needed.has(name);
}

/** `fg_color` is no misspelling of `bg_color`. */
function isCounterpart(name: string, other: string): boolean {
  return name.replaceAll("fg", "bg") === other.replaceAll("fg", "bg");
}

/** GTK says nothing of a `@name` that it cannot resolve. */
export function undefinedColors({ sheet, prepared: { colors } }: CssTheme): Finding[] {
  const { definitions } = colors;
  const cures = new Map<string, string>();
  const cureFor = (name: string): string =>
    remember(
      cures,
      name,
      () =>
        didYouMean(
          `@${name}`,
          [...definitions.keys()].filter((other) => !isCounterpart(name, other)).map((other) => `@${other}`),
        ) || `; add "@define-color ${name} …;"`,
    );
  const lacking = [...definitions.values(), ...declarationsOf(sheet)].flatMap(({ colorNames, value }) =>
    [...new Set(colorNames)]
      .filter((name) => !definitions.has(name))
      .map((name) => finding("undefined-color", `the colour @${name} is not defined${cureFor(name)}`, value.at)),
  );
  const circular = [...definitions.values()]
    .filter(({ property }) => needsItself(colors, property))
    .map(({ property, value }) => {
      const message = `the colour @${property} is defined by itself, and so has no value; its last definition holds everywhere`;
      return finding("undefined-color", message, value.at);
    });
  return [...lacking, ...circular];
}
