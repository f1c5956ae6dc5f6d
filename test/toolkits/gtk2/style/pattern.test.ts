import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Classes } from "../../../../harness/toolkits/gtk2/style/classes.ts";
import { compilePattern } from "../../../../harness/toolkits/gtk2/style/pattern.ts";

const classes = new Classes({ GimpDock: "GtkVBox" });
const matches = (pattern, path) => compilePattern("widget_class", pattern)(path, classes);

test("a glob means what its regular expression does", () => {
  const text = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  const holds = (pattern, path) => {
    const expression = new RegExp(`^${pattern.replaceAll("*", ".*").replaceAll("?", ".")}$`, "u");
    return compilePattern("widget", pattern)(path, classes) === expression.test(path);
  };
  fc.assert(fc.property(text("ab**?"), text("aab😀"), holds), { seed: 1, numRuns: 1000 });
});

test("<Class> stands for one name of that class or below", () => {
  assert.ok(matches("*.<GtkBox>.GtkLabel", "GtkWindow.GimpDock.GtkLabel"));
  assert.not(matches("<GtkBox>*", "GtkWindow.GimpDock"));
  assert.not(matches("*<GtkBox>", "GtkWindow.GimpDock.GtkLabel"));
});

test("the dot between two classes is optional", () => {
  assert.ok(matches("<GtkBin><GtkBox>", "GtkWindow.GtkVBox"));
  assert.not(matches("GtkWindow<GtkBox>", "GtkWindow.GtkVBox"));
});

test("an unknown class matches its own name", () => {
  assert.ok(matches("*<PanelApplet>*", "GtkWindow.PanelApplet.GtkLabel"));
});

test("a hostile pattern ends", () => {
  assert.not(matches(`${"*<GtkWidget>".repeat(30)}x`, Array(60).fill("GtkVBox").join(".")));
  assert.not(matches(`${"*a?".repeat(40)}b`, "a".repeat(200)));
});

test("a declared class needs a known parent and no loop", () => {
  assert.equal(classes.ancestry("GimpDock").slice(0, 3), ["GimpDock", "GtkVBox", "GtkBox"]);
  assert.throws(() => new Classes({ Dock: "GtkVbox" }), /did you mean "GtkVBox"/);
  assert.throws(() => new Classes({ Hen: "Egg", Egg: "Hen" }), /derives from itself/);
});

test.run();
