import { test } from "uvu";
import * as assert from "uvu/assert";
import { Project } from "../../support/project.ts";

test("render and explain take the project's theme, and a gallery scene by name", async () => {
  const project = new Project();
  assert.is((await project.command(["render", "tooltip", "--out", "pictures"])).code, 0);
  assert.equal(project.list("pictures"), ["tooltip.png", "tooltip.svg"]);
  const { stdout } = await project.command(["explain", "buttons", "--widget", "GtkButton", "--value", "bg[NORMAL]"]);
  assert.match(stdout, "won   gtk-2.0/gtkrc:2  bg[NORMAL] = #808080");
});

test("a name that the gallery lacks gets a suggestion", async () => {
  const { code, stderr } = await new Project().command(["render", "butons", "--out", "pictures"]);
  assert.is(code, 2);
  assert.match(stderr, 'no such scene in the gallery; did you mean "buttons"?');
});

test.run();
