import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { snapshotValues } from "../../../harness/analysis/blame/dependencies.ts";
import { entryOf, formatEntries, parseEntries } from "../../../harness/model/entry.ts";
import { windowUi } from "../../support/project.ts";
import { render } from "../../support/render.ts";

const LINES = [
  'gtk-color-scheme = "paper:#808080\\nunused:#000000"',
  'style "all" { bg[NORMAL] = @paper  bg[ACTIVE] = "red" }',
  'style "top" { fg[ACTIVE] = "red" }',
  'style "other" { xthickness = 1 }',
  'class "GtkWidget" style "all"',
  'class "GtkWindow" style "top"',
  'class "GtkButton" style "other"',
];

const valuesOf = async (lines) => snapshotValues(await render(windowUi(), { gtkrc: lines.join("\n") }));

test("holds what the picture depends on, and no more", async () => {
  assert.snapshot(
    (await valuesOf(LINES)).replace(/widgets = \w{8}/, "widgets = HASH"),
    `files
  gtkrc = read
globals
  paper = #808080
rules
  class "GtkWidget" = style "all"
  class "GtkWindow" = style "top"
scene
  widgets = HASH
style "all"
  bg[NORMAL] = #808080  <- @paper
`,
  );
});

test("stays the same when lines move", async () => {
  const moved = ["# A comment", "", ...[0, 3, 2, 1, 6, 5, 4].map((index) => LINES[index])];
  assert.is(await valuesOf(moved), await valuesOf(LINES));
});

test("any entry reads back", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a =@<-"\n\t\0\u2028é') });
  const readsBack = (property, value, uses) => {
    const entry = entryOf("globals", property, value, { uses });
    assert.equal(parseEntries(formatEntries([entry])), [entry]);
  };
  fc.assert(fc.property(text, text, fc.array(text, { maxLength: 2 }), readsBack), { seed: 1, numRuns: 500 });
});

test("a damaged line is passed over", () => {
  assert.equal(
    parseEntries("<<<<<<< HEAD\n  nonsense\nglobals\n  a = 1\n").map(({ section, property }) => [section, property]),
    [["globals", "a"]],
  );
});

test.run();
