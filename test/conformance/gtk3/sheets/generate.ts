import { Dice } from "../../random-trees/dice.ts";
import { COLOR_NAMES, expand, PROPERTIES } from "./values.ts";

const NAMES = ["window", "box", "box", "label", "label", "button", "check", "checkbutton", "*", "", "", ""];
const QUALIFIERS =
  `.a .a .b .c-d .background .horizontal #one #two :hover :active :checked :disabled :selected :backdrop
  :dir(ltr) :dir(rtl) :link :first-child :last-child :only-child :nth-child(2) :nth-child(odd) :nth-child(-n+2)
  :nth-last-child(2n) :nth-child(3n-1) :nth-child(last) :insensitive :prelight :sorted :HOVER .\\61`.split(/\s+/);
const WRONG_QUALIFIERS = ["::after", ":focus-within", "[a=b]", ":nth-child(x)", ":not(.a.b)", ":not(:nope)", ":not()"];
const COMBINATORS = [" ", " ", " ", " > ", ">", " + ", " ~ "];
/** What a slip of the hand puts in. */
const SLIPS = [..."{}();:,\"'@/*\\[!#.\n", "/*", "*/", " !important", "é", "px", "\r\n"];

function compound(dice) {
  const qualifier = () => {
    if (dice.chance(0.02)) return dice.pick(WRONG_QUALIFIERS);
    return dice.chance(0.25) ? `:not(${dice.pick([...QUALIFIERS, "label", "*"])})` : dice.pick(QUALIFIERS);
  };
  const name = dice.pick(NAMES);
  return name + dice.some(name ? 0 : 1, dice.pick([1, 1, 2]), qualifier).join("");
}

function selector(dice) {
  return dice.some(0, dice.pick([0, 1, 3]), () => compound(dice) + dice.pick(COMBINATORS)).join("") + compound(dice);
}

function declaration(dice) {
  const name = dice.chance(0.1)
    ? dice.pick(["color", "font-size", "border-style"])
    : dice.pick(Object.keys(PROPERTIES));
  const choices = dice.chance(0.04) ? dice.pick(Object.values(PROPERTIES)) : PROPERTIES[name];
  const value = dice.chance(0.06) ? dice.pick(["inherit", "initial", "unset"]) : expand(dice, choices);
  return `${name}${dice.pick([": ", ":", " : ", ":\n  "])}${value}`;
}

function block(dice) {
  const between = dice.pick([";\n  ", ";\n  ", "; ", "; /* note */\n", "\n;", ";;\n"]);
  return `{\n  ${dice.some(1, 7, () => declaration(dice)).join(between)}${dice.pick([";\n", ";\n", "\n", ""])}}`;
}

function atRule(dice, seed) {
  const frame = () => `${dice.pick(["from", "to", "50%", "120%", "0%, 100%"])} ${block(dice)}`;
  const binding = () =>
    dice.pick(['bind "<Control>a" { "move-cursor" (words, -1, 0) "x" () };', 'unbind "F1";', 'bind "nokey" {};', "x;"]);
  return dice.pick([
    () => `@keyframes spin {\n${dice.some(0, 2, frame).join("\n")}\n}`,
    // GTK never forgets a set, so each sheet has a name of its own.
    () => `@binding-set Keys${seed} {\n${dice.some(0, 3, binding).join("\n")}\n}${dice.pick(["", ";"])}`,
    () => `box { -gtk-key-bindings: Keys${seed}; }`,
    () => dice.pick(['@import url("part.css");', '@import "part.css";', '@import "gone.css";', '@import "gtk.css";']),
    () => dice.pick(["@media screen { label { color: red; } }", '@charset "utf-8";', "<!-- -->"]),
  ])();
}

function statement(dice, seed) {
  if (dice.chance(0.2)) return `@define-color ${dice.pick(COLOR_NAMES.slice(0, -1))} ${expand(dice, "<color>")};`;
  if (dice.chance(0.12)) return atRule(dice, seed);
  return `${dice.some(1, 3, () => selector(dice)).join(dice.pick([", ", ",\n"]))} ${block(dice)}`;
}

/** Replaces a few characters at one place, but in no `@import`: GTK crashes on one whose string is not closed. */
function withSlip(dice, text) {
  const at = dice.int(0, text.length);
  return text.includes("@import")
    ? text
    : text.slice(0, at) + dice.pick(["", ...SLIPS]) + text.slice(at + dice.int(0, 2));
}

/** The files of a seeded theme, by name. */
export function generateSheets(seed) {
  const dice = new Dice(seed);
  const slips = dice.pick([0, 0.05, 0.2]);
  const sheet = (least, most) => {
    const statements = dice.some(least, most, () => statement(dice, seed));
    return `${statements.map((text) => (dice.chance(slips) ? withSlip(dice, text) : text)).join("\n")}\n`;
  };
  return { "gtk.css": sheet(10, 30), "part.css": sheet(1, 4) };
}
