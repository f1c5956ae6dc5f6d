import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseMarkup, parseMnemonic } from "../../../harness/graphics/text/markup.ts";

const spansOf = (source, options) => parseMarkup(source, options).spans;

function reportsOf(source) {
  const reports = [];
  parseMarkup(source, { report: (diagnostic) => reports.push(diagnostic) });
  return reports;
}

test("tags become spans, the outer ones first", () => {
  assert.equal(spansOf("a<b>b<i>c</i></b>"), [
    { font: { weight: 700 }, start: 1, end: 3 },
    { font: { style: "italic" }, start: 2, end: 3 },
  ]);
});

test("entities are decoded and comments dropped", () => {
  assert.is(parseMarkup("&lt;&amp;&#65;&#x1f600;<!-- no -->").text, "<&A😀");
});

test("big and small count from the size around them", () => {
  assert.equal(
    spansOf("<big><big>a</big></big>").map(({ scale }) => scale),
    [1.2, 1.44],
  );
  assert.is(spansOf("<span size='10000'><small>a</small></span>")[1].font.size, 8333);
});

test("a span's single fields win over its font, wherever they stand", () => {
  const [{ font }] = spansOf("<span weight='light' font-desc='Serif Bold 9'>a</span>");
  assert.equal([font.family, font.weight, font.size], ["Serif", 300, 9216]);
});

test("a colour's alpha is dropped", () => {
  assert.equal(spansOf("<span fgcolor='#ff000080'>a</span>")[0].foreground, { red: 0xffff, green: 0, blue: 0 });
});

test("each mnemonic is underlined, and two underscores make one", () => {
  assert.equal(parseMnemonic("_a__b_😀"), {
    text: "a_b😀",
    spans: [
      { start: 0, end: 1, underline: "low" },
      { start: 3, end: 5, underline: "low" },
    ],
  });
});

test("a mnemonic inside markup", () => {
  assert.equal(spansOf("a<b>_b</b>", { mnemonic: true })[1], { start: 1, end: 2, underline: "low" });
});

test("links are listed", () => {
  assert.equal(parseMarkup("a <a href='x:'>link</a>", { link: () => ({}) }).links, [{ start: 2, end: 6 }]);
});

test("an attribute that is not drawn is reported, and the rest applies", () => {
  const source = "<span overline='single' weight='bold'>a</span>";
  assert.equal(
    reportsOf(source).map(({ message }) => message),
    ['The markup attribute "overline" is not drawn'],
  );
  assert.is(spansOf(source)[0].font.weight, 700);
});

const REFUSED = [
  ["<b>a", "<b> is never closed"],
  ["<b>a</i>", "</i> closes <b>"],
  ["a & b", '"&" is not an entity; write "&amp;" for "&"'],
  ["&#0;", '"&#0;" is not an entity'],
  ["1 < 2", '"< 2" is not a tag; write "&lt;" for "<"'],
  ["<em>a</em>", "<em> is not a tag; the tags are span, markup, b, i"],
  ["<a href='x:'>a</a>", "<a> is not a tag"],
  ["<b id='x'>a</b>", "<b> takes no attributes"],
  ["<span wieght='bold'/>", '<span> has no attribute "wieght"; did you mean "weight"?'],
  ["<span color='red' foreground='red'/>", '<span> has "foreground" twice'],
  ["<span style='slanted'/>", 'style="slanted" is not valid; it takes normal, oblique or italic'],
  ["<b>".repeat(201), "tags are nested more than 200 deep"],
];

for (const [source, reason] of REFUSED) {
  test(`refused: ${reason}`, () => {
    assert.equal(parseMarkup(source), { text: source, spans: [], links: [], valid: false });
    assert.match(reportsOf(source)[0].message, reason);
  });
}

test("any source gives spans that lie within its text", () => {
  const pieces = fc.constantFrom(
    "a",
    "_",
    "<b>",
    "</b>",
    "<span",
    " size='",
    "larger'",
    ">",
    "/>",
    "</span>",
    "&",
    "amp;",
    "<!--",
    "-->",
    "</",
  );
  const holds = (parts) => {
    const { text, spans } = parseMarkup(parts.join(""), { mnemonic: true });
    assert.ok(spans.every(({ start, end }) => start >= 0 && start < end && end <= text.length));
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 8 }), holds), { seed: 1, numRuns: 2000 });
});

test.run();
