// Expansions are as `xrdb -n` prints them.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError } from "../../../harness/base/diagnostics/diagnostic.ts";
import { brief, lines, load } from "./support.ts";

const SEEDED = { seed: 9, numRuns: 300 };
const BG = "#define bg #102030\n";

const EXPANSIONS = {
  "a macro": [`${BG}a: bg`, "a: #102030"],
  "a macro in a name": ["#define APP Emacs\nAPP*font: x", "Emacs*font: x"],
  "only whole words": [`${BG}a: 1bg _bg "bg" 'bg'`, `a: 1bg _bg "bg" 'bg'`],
  "nothing after an apostrophe": [`${BG}a: it's bg`, "a: it's bg"],
  "a macro that is defined later": ["#define a1 a2\n#define a2 red\nx: a1", "x: red"],
  "a macro that names itself": [`${BG}#define self self + bg\na: self`, "a: self + #102030"],
  "a space where tokens would fuse": [`${BG}a: bg.bg #bg`, "a: #102030 .#102030 # #102030"],
  arguments: ["#define F(a,b) a/b x##a #a\nk: F(1, 2 ) F", 'k: 1/2 x1 "1" F'],
  "arguments over two lines": ["#define F(a,b) b-a\nk: F(1,\n(2, 3)) end", "k: (2, 3)-1 end"],
  "any number of arguments": ["#define F(...) [__VA_ARGS__]\nk: F(1, 2)", "k: [1, 2]"],
  "the space before an empty argument": ["#define F(a,b) a-b a\nk: F(,)/", "k: - /"],
  "C comments and blanks": ["a: b/* c */d \t e // f", "a: b d e"],
  "a continued line": ["a: one \\\n   two", "a: one two"],
  "a continued comment": ["! no \\\nb: 2\na: 1", "a: 1"],
  "Windows line ends": ["#define b 1\r\na: b\r\n", "a: 1"],
  "#undef": [`${BG}#undef bg\na: bg`, "a: bg"],
  "#ifdef": ["#define A\n#ifdef A\na: 1\n#else\na: 2\n#endif", "a: 1"],
  "#elif": ["#if 0\n#if 1\na: 1\n#endif\n#elif 2 + 2 * 3 == 010\na: 2\n#elif 1\na: 3\n#endif", "a: 2"],
  "the screen": ["#if defined(COLOR) && PLANES > 8 && !nothing\na: WIDTH\n#endif", "a: 2000"],
  escapes: ["a:\\ x\\n\\\\\\101\\303\\251\\q", "a:  x\n\\Aéq"],
};
for (const [title, [text, expected]] of Object.entries(EXPANSIONS)) {
  test(title, () => assert.equal([lines(text), load(text).diagnostics], [[expected], []]));
}

const FAULTS = {
  "a: 1\nno colon":
    '2 syntax-error: this line is dropped: a resource is written "NAME: VALUE", and a comment starts with "!"',
  "\n#ifdef A": "2 syntax-error: #ifdef has no #endif",
  "#endif": "1 syntax-error: #endif has no #if before it",
  "#if 1\n#else\n#else\n#endif": "3 syntax-error: #else comes after #else",
  "#if 1 +\n#endif": "1 syntax-error: the condition ends where a whole number must be",
  "#define 1 2": '1 syntax-error: #define needs a name of letters, digits and "_"',
  "#define F(a) a\nk: F(1, 2)": "2 syntax-error: the number of arguments to F is 2, but must be 1",
  "#define F(a) #abc": '1 syntax-error: in a macro with parameters, "#" must be followed by one of them',
  "a: 1 /* 2\nb: 3": '1 syntax-error: "/*" starts a comment that never ends, so xrdb drops the rest of the file',
  "#defnie a b": '1 directive: #defnie is no directive, so the line is dropped; did you mean "define"?',
  "#error pick one": "1 directive: #error pick one",
};
for (const [text, expected] of Object.entries(FAULTS)) {
  test(`reports ${JSON.stringify(text)}`, () => assert.equal(brief(load(text).diagnostics), [expected]));
}

test("includes start from the including file", () => {
  const files = { "sub/a.h": '#include "b.h"\na: B', "sub/b.h": "#define B 2" };
  assert.equal(lines('#define FILE "sub/a.h"\n#include FILE\nb: B', { files }), ["a: 2", "b: 2"]);
});

test("a missing include ends the reading, except for lint", () => {
  const text = 'a: 1\n#include "gone"\nb: 2';
  assert.equal(lines(text), ["a: 1"]);
  assert.equal(lines(text, { recover: true }), ["a: 1", "b: 2"]);
  assert.match(brief(load(text).diagnostics)[0], '2 missing-include: cannot find the include "gone"');
});

test("a value remembers its macros and its conditions", () => {
  const [{ origin }] = load("#define ON\n#define c red\n#define d c\n#ifdef ON\na: \\\n d\n#endif").database.entries;
  const tree = ({ at, text, uses }) => [at.line, text, ...uses.map(tree)];
  assert.equal(tree(origin), [5, "red", [3, "red", [2, "red"]], [1, ""]]);
});

function chain(length, body) {
  return `${Array.from({ length }, (_, n) => `#define m${n} ${body(`m${n + 1}`)}\n`).join("")}a: m0`;
}

test("limits", () => {
  assert.throws(() => load('#include "theme.ad"'), /includes nest more than 200 deep/);
  assert.throws(() => load(chain(40, (next) => `${next} ${next}`)), /characters that come from macros/);
  assert.throws(() => load(chain(300, (next) => next)), /macros nest more than 200 deep/);
  assert.throws(() => load(`#define F(a) a\nk: ${"F(".repeat(300)}${")".repeat(300)}`), /macros nest more than 200/);
  assert.throws(() => load("#if 1\n".repeat(300)), /conditions nest more than 200 deep/);
  assert.throws(() => load(`${"a.".repeat(200)}b: 1`), /more than 100 parts/);
  assert.match(brief(load(`#if ${"(".repeat(300)}\n#endif`).diagnostics)[0], "the condition nests more than 200 deep");
});

test("any text gives resources or an input error, with places inside it", () => {
  const pieces =
    '\n#define |\n#if |\n#ifdef |\n#else|\n#endif|\n#include |\n|\\|F|F(a)|a|(|)|,|#|##|:|*|.|"|/*|*/| |!|1|/|<<|defined|...';
  const texts = fc
    .array(fc.constantFrom(...pieces.split("|")), { maxLength: 40, size: "max" })
    .map((all) => all.join(""));
  const property = fc.property(texts, (text) => {
    try {
      const { declarations, diagnostics } = load(text);
      return [...declarations, ...diagnostics].every(({ at }) => at.line >= 1 && at.line <= text.split("\n").length);
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, SEEDED);
});

test("a value comes back through escapes, a macro and continued lines", () => {
  const property = fc.property(fc.string({ unit: "grapheme", minLength: 1 }), fc.nat(), (value, cut) => {
    const escaped = [...Buffer.from(value)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
    const at = cut % escaped.length;
    assert.equal(lines(`#define V ${escaped.slice(0, at)}\\\n${escaped.slice(at)}\na: V`), [`a: ${value}`]);
  });
  fc.assert(property, SEEDED);
});

test.run();
