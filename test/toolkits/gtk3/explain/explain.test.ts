import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodeAtPath } from "../../../../harness/toolkits/gtk3/css/node-path.ts";
import { explainNode } from "../../../../harness/toolkits/gtk3/explain/explain.ts";
import { Project } from "../../../support/project.ts";
import { themeFor } from "../css/support.ts";

const CSS = `@define-color ink blue; @define-color ink red;
window { color: green; }
button.flat, .flat { color: black; color: @ink; }
button { color: white; border: 1px solid; -GtkDialog-button-spacing: 3; }
button.a { margin: 1px; -GtkDialog-button-spacing: wide; }
button.b { margin-top: 2px; }`;

function verdict(path, name) {
  const [{ value, winner, losers, note }] = explainNode(themeFor(CSS), {
    node: nodeAtPath(path),
    values: [name],
  }).values;
  return [value, winner?.line, note, ...losers.map(({ line, reason }) => `${line} ${reason}`)];
}

for (const [path, name, ...expected] of [
  [
    "window button.flat",
    "color",
    ...["rgb(255,0,0)", 3, undefined],
    "3 a later declaration in its block replaces it",
    "4 its specificity 0,0,1 is below 0,1,1",
    "2 it is only inherited from window, and a rule for button.flat comes first",
  ],
  ["button.a.b", "margin-top", "2px", 6, undefined, "5 it is read earlier, and both have the specificity 0,1,1"],
  ["window box label", "color", "rgb(0,128,0)", 2, "inherited from window"],
  ["button.a label", "margin-top", "0", undefined, "initial"],
  ["button", "border-top-color", "rgb(255,255,255)", 4, "the shorthand leaves border-top-color out, which resets it"],
  ["button.a", "GtkDialog-button-spacing", "3", 4, undefined, "5 GTK cannot use the value that its block gives"],
  ["label", "@ink", "red", 1, undefined, "1 the last definition holds for the whole sheet"],
]) {
  test(`explains ${name} of ${path}`, () => assert.equal(verdict(path, name), expected));
}

test("refuses what it cannot answer", () => {
  assert.throws(() => verdict("label", "colr"), /did you mean "color"/);
  assert.throws(() => nodeAtPath("label:hovr"), /is not a selector/);
  assert.throws(() => nodeAtPath("label, box"), /is not a selector/);
  assert.throws(() => nodeAtPath("label:nth-child(2)"), /without a scene/);
});

test("the command finds a node in a scene, and takes a path without one", async () => {
  const project = new Project({ "gtk-3.0/gtk.css": CSS }, {});
  const ask = async (...args) =>
    JSON.parse((await project.command(["explain", "--json", "--value", "color", ...args])).stdout);
  const drawn = await ask("gtk3.buttons", "--node", "button.flat:hover label");
  assert.match(drawn.widget.classPath, /button\.flat.*:hover > label/);
  assert.equal([drawn.values[0].used, drawn.values[0].winner.rule.text], [true, "button.flat"]);
  assert.is((await ask("buttons", "--node", "button")).widget.type, "button");
  assert.not.match((await ask("gtk3.buttons", "--widget", "GtkButton")).widget.classPath, "disabled");
  assert.is((await ask("--type", "GtkToggleButton")).values[0].winner.line, 4);
});

test.run();
