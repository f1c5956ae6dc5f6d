import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain } from "../../../../harness/toolkits/gtk2/explain/explain.ts";
import { subjectOf, themeOf } from "../../../support/theme.ts";

const subject = subjectOf("GtkWindow.GtkEntry");
const ask = (gtkrc, question) => explain(themeOf(gtkrc, { files: { "a.png": "" } }), { subject, ...question });
const verdict = ({ winner, losers }) => [winner?.line, ...losers.map(({ line, reason }) => `${line} ${reason}`)];
const about = (name, gtkrc) => ask(gtkrc, { values: [name] }).values[0];

test("says why each weaker rule lost", () => {
  const rules = [
    'widget "*" style : gtk',
    'class "GtkWidget" style',
    'widget_class "*" style',
    'widget_class "*" style',
  ];
  const gtkrc = rules.map((rule, n) => `style "s${n}" { xthickness = ${n} } ${rule} "s${n}"`).join("\n");
  assert.equal(verdict(about("xthickness", gtkrc)), [
    4,
    "3 its pattern line is read earlier",
    "2 a widget_class pattern beats a class pattern",
    "1 priority gtk is below theme",
  ]);
});

test("lists lines that were replaced inside a style", () => {
  const gtkrc = 'style "a" { xthickness = 1\nxthickness = 2 }\nstyle "b" = "a" { xthickness = 3 } class "*" style "b"';
  assert.equal(verdict(about("xthickness", gtkrc)), [
    3,
    '2 style "b" replaces it by inheritance',
    "1 a later line replaces it",
  ]);
});

test("an inherited line does not lose to itself", () => {
  const gtkrc = 'style "a" { xthickness = 1 } style "b" = "a" {} class "*" style "a" class "*" style "b"';
  assert.equal(verdict(about("xthickness", gtkrc)), [1]);
});

test("a nearer class beats a higher priority for a property", () => {
  const gtkrc = `style "a" { GtkEntry::focus-padding = -3 } class "*" style : lowest "a"
    style "b" { GtkWidget::focus-padding = 4 } class "*" style "b"`;
  const found = about("GtkWidget::focus_padding", gtkrc);
  assert.equal(verdict(found), [1, "2 GtkEntry is nearer to the widget's class than GtkWidget"]);
  assert.equal([found.value, found.note], ["1", "it takes 0 or more, not -3; GTK ignores the value"]);
});

test("a default has no winner", () => {
  const { value, winner, note } = about("ythickness", "");
  assert.equal([value, winner, note], ["2", null, "default"]);
});

test("suggests a value's name", () => {
  assert.throws(() => about("xthicknes", ""), /did you mean "xthickness"/);
});

test("explains a key", () => {
  const gtkrc = `binding "a" { bind "Home" { "backspace" () }
    bind "Home" { "copy-clipboard" () } } class "GtkEntry" binding "a"
    binding "b" { bind "Home" { "no-such" () } } widget "*" binding "b"
    binding "c" { unbind "Home" } class "GtkWidget" binding : highest "c"`;
  const [key] = ask(gtkrc, { keys: ["Home"] }).keys;
  assert.equal([key.set, key.signals], ["a", [["copy-clipboard"]]]);
  assert.equal(verdict(key), [
    2,
    '3 GtkEntry has no action signal "no-such"',
    "1 a later line replaces it",
    "0 priority gtk is below theme",
    "4 GtkEntry is nearer to the widget's class than GtkWidget",
  ]);
});

test("explains an icon", () => {
  const gtkrc = `style "a" { stock["id"] = { { @"old" } } } class "GtkWidget" style "a"
    style "b" { stock["id"] = { { "a.png", RTL },
      { @"left", LTR },
      { "a.png", *, ACTIVE, "gtk-menu" } } } class "GtkEntry" style "b"`;
  const [icon] = ask(gtkrc, { icons: [{ id: "id", direction: "ltr", state: "active", size: "gtk-menu" }] }).icons;
  assert.equal([icon.image, icon.note], ["@left", "scaled to the size, and adapted to the state by the engine"]);
  assert.equal(verdict(icon), [
    3,
    "2 it is for the direction rtl",
    "4 the winner names the direction",
    "1 GtkEntry is nearer to the widget's class than GtkWidget",
  ]);
});

test.run();
