import { test } from "uvu";
import * as assert from "uvu/assert";
import { Scanner } from "../../../../harness/toolkits/gtk2/rc/scanner.ts";

function scan(text) {
  const scanner = new Scanner(text, { file: "<test>", line: 1, column: 1 });
  const tokens = [];
  for (let token = scanner.next(); token.kind !== "end"; token = scanner.next()) tokens.push(token);
  return tokens;
}

const brief = (text) => scan(text).map(({ kind, text, number, problem }) => problem ?? `${kind} ${number || text}`);

test("reads whole numbers in four bases", () => {
  assert.equal(brief("10 010 0x1f $1e 0b11"), ["int 10", "int 8", "int 31", "int 30", "int 3"]);
});

test("reads floats", () => {
  assert.equal(brief("1. .5 08.5 2e-1 1E2"), ["float 1", "float 0.5", "float 8.5", "float 0.2", "float 100"]);
});

test("a sign is a token of its own", () => {
  assert.equal(brief("-1"), ["mark -", "int 1"]);
});

test("a number swallows the letters that touch it", () => {
  assert.equal(brief("12px 1.2.3 08"), [
    'the malformed number "12px"',
    'the malformed number "1.2.3"',
    "08, whose leading zero makes it octal",
  ]);
});

test("one letter is no word", () => {
  assert.equal(brief("x xy a-1"), ["mark x", "word xy", "word a-1"]);
});

test("only double quotes have escapes", () => {
  assert.equal(brief(String.raw`"a\n\101\q\"" 'a\n'`), ['string a\nAq"', "string a\\n"]);
});

test("a string ends at an escaped NUL", () => {
  assert.equal(brief(String.raw`"ab\0cd"`), ["string ab"]);
});

test("skips both kinds of comment", () => {
  assert.equal(brief("aa # bb\n/* cc\n*/ dd # end"), ["word aa", "word dd"]);
});

test("names what is left open", () => {
  assert.equal(brief('"abc'), ["a string that is never closed"]);
  assert.equal(brief("/* abc"), ["a comment that is never closed"]);
});

test("counts lines and columns through strings and CRLF", () => {
  const places = scan('aa\r\n  "x\ny" bb').map(({ at }) => `${at.line}:${at.column}`);
  assert.equal(places, ["1:1", "2:3", "3:4"]);
});

test.run();
