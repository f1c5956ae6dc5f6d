import { test } from "uvu";
import * as assert from "uvu/assert";
import { dotPng, GTKRC, NO_SPECIMENS, Project } from "../../support/project.ts";
import { inWindow, widget } from "../../toolkits/gtk2/lint/support.ts";

const THEME = `gtk-color-scheme = "paper:#eeeeee"
gtk-color-scheme = "spare:#111111"
style "all" {
  bg[NORMAL] = "#000000"
  bg[NORMAL] = shade (1.0, @paper)
  xthickness = 1  bg[SELECTED] = "#0000ff"
  engine "pixmap" {
    image { function = BOX
            file = "box.png" }
    image { function = CHECK
            file = "check.png" }
  }
}
class "GtkWidget" style "all"
class "GtkEntry" style "all"
`;

function project(gtkrc = THEME) {
  const images = Object.fromEntries(["box", "check", "old"].map((name) => [`gtk-2.0/${name}.png`, dotPng(1, 2, 3)]));
  const scenes = { "scenes/a.ui": inWindow(widget("GtkButton")), "scenes/b.ui": inWindow("") };
  return new Project({ [GTKRC]: gtkrc, ...images, ...scenes, ...NO_SPECIMENS }, {});
}

test("lists what no scene uses, and writes the same as lcov", async () => {
  const folder = project();
  const { code, stdout } = await folder.command(["coverage", "--lcov", "out/lcov.info"]);
  assert.equal(stdout.split("\n"), [
    "Declarations that no scene uses",
    "  gtk-2.0/gtkrc:6:19  bg[SELECTED]  #0000ff",
    "  gtk-2.0/gtkrc:10:5  image  CHECK",
    '  gtk-2.0/gtkrc:15:1  class "GtkEntry"  style "all"',
    "",
    "Dead declarations",
    "  gtk-2.0/gtkrc:2:21  spare  #111111  (no live line names this colour)",
    "  gtk-2.0/gtkrc:4:3  bg[NORMAL]  #000000  (always overridden by line 5)",
    "",
    "Images that no scene shows",
    "  gtk-2.0/check.png",
    "",
    "Images that no line names",
    "  gtk-2.0/old.png",
    "",
    "Used by 2 shots",
    "   53%  8 of 15 declarations in gtk-2.0/gtkrc",
    "   50%  1 of 2 images",
    "",
    "Used or dead",
    "   66%  10 of 15 declarations in gtk-2.0/gtkrc",
    "   50%  1 of 2 images",
    "",
  ]);
  const [spare, black] = ["dead 2:21 no live line names this colour", "dead 4:3 always overridden by line 5"];
  const dead = `FN:2,${spare} FN:4,${black} FNDA:0,${spare} FNDA:0,${black} FNF:2 FNH:0`;
  const branches = "BRDA:6,0,0,1 BRDA:6,0,1,0 BRDA:8,0,0,1 BRDA:8,0,1,1 BRDA:10,0,0,0 BRDA:10,0,1,0 BRF:6 BRH:3";
  const lines = "DA:1,2 DA:2,0 DA:4,0 DA:5,2 DA:6,1 DA:7,2 DA:8,1 DA:9,1 DA:10,0 DA:11,0 DA:14,2 DA:15,0 LF:12 LH:7";
  assert.is(
    folder.read("out/lcov.info").toString().replaceAll("\n", " "),
    `TN: SF:gtk-2.0/gtkrc ${dead} ${branches} ${lines} end_of_record `,
  );
  assert.is(code, 0);
});

test("a parent line is used where a value comes through it", async () => {
  const gtkrc = `style "base" { bg[NORMAL] = "#101010" }
style "used" = "base" { }
style "other" = "base" { }
class "GtkWindow" style "used"
class "GtkEntry" style "other"`;
  const { stdout } = await project(gtkrc).command(["coverage", "--format", "lcov"]);
  assert.match(stdout, "DA:1,2\nDA:2,2\nDA:3,0\nDA:4,2\nDA:5,0\n");
});

test("a line that two themes share is dead only if it is dead in both", async () => {
  const shared = 'style "entry" { xthickness = 3 }';
  const include = 'include "../../../shared.rc"\n';
  const files = {
    "shared.rc": shared,
    "themes/A/gtk-2.0/gtkrc": `${include}class "GtkEntry" style "entry"`,
    "themes/B/gtk-2.0/gtkrc": include,
    "scenes/a.ui": inWindow(""),
  };
  const coverage = async (theme) => (await new Project(files, {}).command(["coverage", "--theme", theme])).stdout;
  assert.match(await coverage("themes/B"), "xthickness  3  (never attached)");
  assert.not.match(await coverage("themes/*"), "never attached");
});

test("a theme with an error exits with 1", async () => {
  const { code, stdout, stderr } = await project('gtk-font-name = "Sans 9"\nbad').command([
    "coverage",
    "--format",
    "lcov",
  ]);
  assert.match(stdout, "DA:1,0\n");
  assert.match(stderr, "gtk-2.0/gtkrc:2:1: error");
  assert.is(code, 1);
});

test.run();
