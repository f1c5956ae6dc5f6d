import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith } from "../../support/render.ts";

const MAIN = fileURLToPath(new URL("../../../harness/app/cli/main.ts", import.meta.url));
const cwd = folderWith({
  gtkrc: `gtk-color-scheme = "paper:#eee"
style "all" { bg[NORMAL] = "#111" }
style "box" { bg[NORMAL] = @paper }
class "GtkWidget" style "all"
widget_class "*<GtkBin>" style "box"`,
  "scene.ui": '<interface><object class="GtkWindow" id="main"/></interface>',
});

function explain(...args) {
  const command = ["--import", import.meta.resolve("tsx"), MAIN, "explain", "--theme", "gtkrc", ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
}

test("prints the winner and the loser for bare paths", () => {
  const { stdout, status } = explain(
    "--class-path",
    "GtkWindow.Dock",
    "--declare",
    "Dock=GtkFrame",
    "--value",
    "bg[NORMAL]",
  );
  assert.is(status, 0);
  assert.is(
    stdout.split("\n\n").at(-1),
    `bg[NORMAL] = #eeeeee
  won   gtkrc:3  bg[NORMAL] = #eeeeee  in style "box"
        from gtkrc:1  paper = #eeeeee
        by gtkrc:5  widget_class "*<GtkBin>" style "box"
  lost  gtkrc:2  bg[NORMAL] = #111111  in style "all"
        by gtkrc:4  class "GtkWidget" style "all"
        because a widget_class pattern beats a class pattern
`,
  );
});

test("marks in JSON what a scene's widget used", () => {
  const { values } = JSON.parse(explain("scene.ui", "--widget", "main", "--json").stdout);
  const brief = (wanted) =>
    values.filter(({ name }) => name === wanted).map(({ used, winner }) => [used, winner?.line]);
  assert.equal([brief("bg[NORMAL]"), brief("bg[ACTIVE]")], [[[true, 3]], [[false, undefined]]]);
});

test("an unknown widget cannot run", () => {
  const { stderr, status } = explain("scene.ui", "--widget", "mian");
  assert.equal([status, stderr], [2, 'error: the scene has no widget "mian"; did you mean "main"?\n']);
});

test.run();
