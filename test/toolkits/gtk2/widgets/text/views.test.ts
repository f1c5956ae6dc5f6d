import { test } from "uvu";
import * as assert from "uvu/assert";
import { calendar, hruler, textView, vruler } from "../../../../../harness/app/index.ts";
import { weeksOf } from "../../../../../harness/toolkits/common/text/calendar-dates.ts";
import { render } from "../../../../support/render.ts";
import { alone, matching, styled } from "../controls/alone.ts";

test("a text view grows to its text, margins and spacing", async () => {
  const { parts } = await alone(textView({ text: "One\nand two", leftMargin: 4, pixelsAboveLines: 2, borderWidth: 1 }));
  assert.equal(parts, ["GtkTextView 0,0,58,40"]);
});

test("a wrapping text view grows downwards", async () => {
  const text = "A label that is long enough to wrap over several lines, with an extraordinarily long word in it.";
  assert.equal((await alone(textView({ text, wrapMode: "word", widthRequest: 120 }))).parts, [
    "GtkTextView 0,0,120,102",
  ]);
});

test("a text view's cursor starts at the end", async () => {
  const { svg } = await alone(textView({ text: "a\nb", focused: true, widthRequest: 30 }), {
    gtkrc: styled('GtkWidget::cursor-color = "#123456"'),
  });
  assert.match(svg, '<rect x="8" y="17" width="1" height="17" fill="#123456"/>');
});

test("a calendar's frame, heading and arrows", async () => {
  assert.equal((await alone(calendar())).drawn, [
    "shadow calendar normal in 0,0,236,188",
    "shadow calendar normal out 2,2,232,25",
    "arrow calendar normal out 7,10,8,8 left",
    "arrow calendar normal out 92,10,8,8 right",
    "arrow calendar normal out 173,10,8,8 left",
    "arrow calendar normal out 222,10,8,8 right",
  ]);
});

test("a calendar with week numbers and no heading", async () => {
  assert.equal((await alone(calendar({ showWeekNumbers: true, showHeading: false }))).parts, [
    "GtkCalendar 0,0,264,163",
  ]);
});

test("weeks are numbered across the new year", () => {
  assert.equal(
    weeksOf(2020, 11).map(({ number }) => number),
    [49, 50, 51, 52, 53, 1],
  );
});

test("a calendar with no date shows a fixed one, and says so", async () => {
  const child = '<object class="GtkCalendar" id="it"><property name="visible">1</property></object>';
  const shot = await render(`<interface><object class="GtkWindow" id="w"><child>${child}</child></object></interface>`);
  assert.is(shot.svg, (await alone(calendar({ date: "2024-01-15" }))).svg);
  assert.equal(
    shot.diagnostics.map(({ rule }) => rule),
    ["calendar-date"],
  );
});

test("a date that does not exist is refused", () => {
  assert.throws(
    () => calendar({ date: "2024-13-01" }),
    /"date" is "2024-13-01", but must be a date such as 2024-01-15/,
  );
});

test("a ruler's numbers are as far apart as they need", async () => {
  assert.equal((await alone(hruler({ upper: 200, maxSize: 200, widthRequest: 200 }))).drawn, [
    "box hruler normal out 0,0,200,18",
    "layout hruler normal 2,2,8,17 0",
    "layout hruler normal 102,2,24,17 100",
    "layout hruler normal 202,2,24,17 200",
  ]);
});

test("a vertical ruler stacks its digits", async () => {
  const { drawn } = await alone(vruler({ upper: 100, heightRequest: 100 }));
  assert.equal(matching(drawn, /layout/).slice(1, 3), [
    "layout vruler normal 3,49,8,17 5",
    "layout vruler normal 3,62,8,17 0",
  ]);
});

test.run();
