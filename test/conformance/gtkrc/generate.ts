import { Dice } from "./dice.ts";
import { Writer } from "./statements.ts";
import { SCHEME_NAMES } from "./values.ts";

/** Slips that people make. Most are syntax errors, and which are not is for GTK to say. */
const SLIPS = [
  ";",
  ",",
  "}",
  "{",
  "=",
  "x",
  "@",
  "08",
  "1e",
  "#",
  "/*",
  '"',
  "'",
  "style",
  "-",
  "1.5",
  "7",
  "@gone",
  "é",
  '""',
];
const TOKEN = /"[^"]*"|[\w.-]+|\S/g;

/** Drops one token, replaces it, or puts something before it. */
function damage(text: string, dice: Dice): string {
  const tokens = [...text.matchAll(TOKEN)];
  const { index, 0: token } = dice.pick(tokens.slice(tokens.length >> 2));
  const replacement = dice.pick(["", dice.pick(SLIPS), `${dice.pick(SLIPS)} ${token}`, token.toLowerCase()]);
  return `${text.slice(0, index)} ${replacement} ${text.slice(index + token.length)}`;
}

/** A theme's text files by relative path: `gtkrc`, what it includes, and sometimes a `user.rc` to load at `rc` priority. */
export function generateTheme(seed: number): Record<string, string> {
  const dice = new Dice(seed);
  const files: Record<string, string> = {};
  const write = (name: string, writer: Writer, opening: readonly string[], inner: readonly string[]): void => {
    const damaged = dice.chance(0.2);
    const run = (): string[] => dice.some(3, 12, () => writer.statement(damaged));
    const lines = [...opening, ...run()];
    const [next, ...deeper] = inner;
    if (next !== undefined && dice.chance(0.7)) {
      write(next, writer, [], deeper);
      lines.push(`include "${next.replace("sub/", name.startsWith("sub/") ? "" : "sub/")}"`, ...run());
    }
    if (dice.chance(0.1)) lines.push(`include "${dice.pick(["gone.rc", name])}"`, ...run());
    const text = `${lines.join("\n")}\n`;
    files[name] = (damaged ? damage(text, dice) : text).replaceAll("\n", dice.chance(0.05) ? "\r\n" : "\n");
  };
  const user = new Writer(dice, "user", []);
  if (dice.chance(0.3)) write("user.rc", user, [user.scheme(SCHEME_NAMES)], []);
  const theme = new Writer(dice, "theme", [...user.styles.slice(0, 1), "gtk-default-entry-style"]);
  write("gtkrc", theme, [theme.scheme(SCHEME_NAMES)], ["sub/one.rc", "sub/two.rc", "three.rc"]);
  return files;
}
