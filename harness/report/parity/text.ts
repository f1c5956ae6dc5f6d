import { withShortColors } from "../../analysis/blame/cause.ts";
import type { SourceLine } from "../../analysis/parity/roles.ts";
import { printable } from "../../base/diagnostics/format.ts";
import { VERSION } from "../../base/files/package.ts";
import type { Parity, RoleParity, RoleSide, ThemeParity } from "../../runner/parity/parity.ts";

const LONGEST_VALUE = 60;

export const NO_LINE = "no line of the theme: the toolkit's default";

export function describeDeclaration({ property, value }: SourceLine): string {
  const text = withShortColors(value).replace(/\s+/g, " ");
  return `${property} = ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
}

export function describeTotal({ roles }: ThemeParity): string {
  const count = roles.filter(({ differs }) => differs).length;
  if (count === 0) return `all ${roles.length} roles agree`;
  return `${count} of ${roles.length} roles ${count === 1 ? "differs" : "differ"}`;
}

function sideLines({ title, color, lines }: RoleSide): string[] {
  const head = `    ${title}  ${color}  `;
  const [first = NO_LINE, ...used] = lines.map((each) => `${each.file}:${each.line}  ${describeDeclaration(each)}`);
  return [head + first, ...used.map((line) => " ".repeat(head.length) + line)];
}

function roleLines({ role, difference, sides }: RoleParity): string[] {
  return [`  ${role} (ΔE ${difference})`, ...sides.flatMap(sideLines)];
}

/** Each theme, with the roles that differ. */
export function formatParityText({ themes }: Parity): string {
  const lines = themes.flatMap((theme) => [
    `${theme.name}: ${describeTotal(theme)}`,
    ...theme.roles.filter(({ differs }) => differs).flatMap(roleLines),
  ]);
  return lines.map(printable).join("\n");
}

export function formatParityJson(parity: Parity): string {
  const themes = parity.themes.map(({ name, roles }) => ({
    name,
    roles: roles.map(({ sides, ...role }) => ({
      ...role,
      ...Object.fromEntries(sides.map(({ toolkit, color, lines }) => [toolkit, { color, lines }])),
    })),
  }));
  return `${JSON.stringify({ version: 1, themeshot: VERSION, themes }, null, 2)}\n`;
}
