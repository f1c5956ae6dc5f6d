// Compilers write one value in different ways: `white` or `#fff`, `.5` or `0.5`, and channels rounded or not.
import { library } from "./libraries.ts";

/** Text, a number, or a colour's red, green, blue and alpha, each up to 255. */
type Token = string | number | readonly number[];

const TOKEN = /#[\da-f]{3,8}\b|(?:rgb|hsl)a?\([-\d\s.,%deg]*\)|-?\d*\.?\d+|[a-z_@-][\w-]*|[^\s"']/g;
const NUMBER = /-?\d*\.?\d+%?/g;
let names: Readonly<Record<string, readonly number[]>> | undefined;

function hexColor(digits: string): number[] {
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f").match(/../g) ?? [];
  return pairs.map((pair) => Number.parseInt(pair, 16));
}

function functionColor(text: string): number[] {
  const numbers = (text.match(NUMBER) ?? []).map((each) => Number.parseFloat(each) * (each.endsWith("%") ? 2.55 : 1));
  const [first = 0, second = 0, third = 0, alpha = 1] = numbers;
  if (text.startsWith("rgb")) return [first, second, third, alpha * 255];
  const reach = (second / 255) * Math.min(third, 255 - third);
  const channel = (offset: number): number => {
    const turn = (offset + first / 30) % 12;
    return third - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
  };
  return [channel(0), channel(8), channel(4), alpha * 255];
}

function tokenOf(text: string): Token {
  if (/^#./.test(text)) return hexColor(text.slice(1));
  if (/^\w+\(/.test(text)) return functionColor(text);
  if (text === "transparent") return [0, 0, 0, 0];
  names ??= library("color-name");
  if (Object.hasOwn(names, text)) return [...(names[text] ?? []), 255];
  return Number.isNaN(Number(text)) ? text : Number(text);
}

function isSameToken(a: Token, b: Token | undefined): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) < 0.001;
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  // A colour that one compiler has computed exactly, another may have rounded at every step.
  const isExact = [a, b].every((color) => color.slice(0, 3).every(Number.isInteger));
  return a.every((channel, index) => Math.abs(channel - (b[index] ?? 0)) <= (isExact && index < 3 ? 0 : 1));
}

function tokensOf(value: string): Token[] {
  const plain = value.toLowerCase().replace(/calc\(([\w.%-]+)\)/g, "$1");
  return (plain.match(TOKEN) ?? []).map(tokenOf);
}

export function isSameValue(a: string, b: string): boolean {
  if (a === b) return true;
  const [first = [], second = []] = [a, b].map(tokensOf);
  return first.length === second.length && first.every((token, index) => isSameToken(token, second[index]));
}
