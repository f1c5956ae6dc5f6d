import { Dice } from "../conformance/gtkrc/dice.ts";

/** A sound input, one character a byte. `lines` are more that would fit between its first line and its last. */
export interface Sample {
  readonly text: string;
  readonly lines?: readonly string[];
}

const NUMBERS =
  `0 1 -1 -2 2 3 7 40 -40 255 256 0.5 -0.5 1e9 1e400 NaN 32767 65536 1000000 2147483647 -2147483647 2147483648
  4294967295 99999999999999999999 0x10 1,5`.split(/\s+/);
const ODD_WORDS = ["__proto__", "constructor", "toString", "", "\xef\xbb\xbf", "\xf0\x9f\x99\x82", "\xd7\x90", "\xff"];
const HEADER_BYTES = 60;
const BYTES = "\0\x01\x7f\x80\xff\n\r\t \"'\\{}[]()<>&;:=,.*?@#/-_";

function replaceOne(dice, text, pattern, make) {
  const found = dice.pick([...text.matchAll(pattern)]);
  return found ? text.slice(0, found.index) + make() + text.slice(found.index + found[0].length) : text;
}

function splice(dice, text, longest, make) {
  const start = dice.below(text.length + 1);
  const end = start + dice.below(longest + 1);
  return text.slice(0, start) + make(text.slice(start, end)) + text.slice(end);
}

function overwrite(text, at, character) {
  return text.slice(0, at) + character + text.slice(at + 1);
}

const wordsOf = ({ text }) => text.match(/[A-Za-z_][\w-]*/g) ?? ODD_WORDS;

/** These mostly leave an input that still parses, and so reach the code behind the parser. */
const GENTLE = [
  (dice, text) => replaceOne(dice, text, /-?\d+(?:\.\d+)?/g, () => dice.pick(NUMBERS)),
  (dice, text, { lines }) =>
    replaceOne(
      dice,
      text,
      /\n/g,
      () => `\n${dice.some(1, 4, () => `${dice.pick(lines ?? text.split("\n"))}\n`).join("")}`,
    ),
  (dice, text) => replaceOne(dice, text, /(?<=\n).*\n/g, () => ""),
];

/** In a binary file, whatever moves a byte breaks all that follows. */
const IN_PLACE = [
  (dice, text) => overwrite(text, dice.below(text.length), String.fromCharCode(dice.below(256))),
  (dice, text) => overwrite(text, dice.below(HEADER_BYTES), dice.pick([..."\0\x01\x02\x03\x04\x08\x10\xff"])),
];

const ROUGH = [
  ...IN_PLACE,
  (dice, text, _, other) => replaceOne(dice, text, /[A-Za-z_][\w-]*/g, () => dice.pick(wordsOf(other))),
  (dice, text) => replaceOne(dice, text, /\w+/g, () => dice.pick(ODD_WORDS)),
  (dice, text) => splice(dice, text, 1, () => dice.pick([...BYTES])),
  (dice, text) => splice(dice, text, 20, () => ""),
  (dice, text) => splice(dice, text, 12, (part) => part.repeat(dice.pick([2, 3, 250]))),
  (dice, text, _, other) => splice(dice, text, 4, () => other.text.substr(dice.below(other.text.length), 30)),
  (dice, text) => text.slice(0, dice.below(text.length)),
];

/** The input that a seed stands for. */
export function mutated(samples: readonly Sample[], seed: number): Buffer {
  const dice = new Dice(seed);
  const sample = dice.pick(samples);
  const gentle = sample.text.includes("\0") ? IN_PLACE : GENTLE;
  const mutations = dice.chance(0.5) ? gentle : [...GENTLE, ...ROUGH];
  let { text } = sample;
  for (let left = 1 + dice.below(4); left > 0; left--)
    text = dice.pick(mutations)(dice, text, sample, dice.pick(samples));
  return Buffer.from(text, "latin1");
}
