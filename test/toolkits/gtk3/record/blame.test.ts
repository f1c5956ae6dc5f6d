import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeCause } from "../../../../harness/analysis/blame/cause.ts";
import { dotPng, Project } from "../../../support/project.ts";

const CSS = "gtk-3.0/gtk.css";
const THEME = `@define-color paper #808080;
@define-color soft shade(@paper, 1.1);
window { background-color: @soft; color: #000; }
button,
button > label {
  padding: 4px;
  border: 1px solid;
}
button.wide {
  background-image: url("dot.png"),
                    linear-gradient(red, blue);
  min-width: 40px;
  background-size: 50%;
  background-repeat: no-repeat, repeat;
}
`;
const SCENE = `<interface><requires lib="gtk+" version="3.20"/><object class="GtkWindow" id="window">
<property name="border-width">2</property><child>
<object class="GtkButton"><property name="visible">1</property><property name="label">Go</property>
<style><class name="wide"/></style></object></child></object></interface>`;
const FILES = { [CSS]: THEME, "gtk-3.0/dot.png": dotPng(0, 99, 0), "scenes/a.ui": SCENE };
const BASELINES = ["baselines/theme/gtk3.a.png", "baselines/theme/gtk3.a.txt"];
let recorded: Promise<Project> | undefined;

async function causesWith(files) {
  recorded ??= Project.recorded({}, FILES);
  const { read } = await recorded;
  const project = new Project({ ...Object.fromEntries(BASELINES.map((name) => [name, read(name)])), ...files }, FILES);
  const { shots } = await project.run("test");
  return shots.flatMap(({ causes }) => causes.map(describeCause));
}

for (const [what, from, to, expected] of [
  ["a named colour, and not on its users", "#808080", "#818080", "1 paper #808080 → #818080"],
  ["an inherited value", "#000", "#00f", "3 color #000 → #00f"],
  ["a declaration once, though two selectors bring it", "4px", "5px", "6 padding 4px → 5px"],
  ["a new declaration", "  min-width", "  margin: 3px;\n  min-width", "12 margin 3px (added)"],
  ["a removed declaration, at its selector", "  min-width: 40px;\n", "", "9 min-width 40px (removed)"],
  ["a mistyped selector, and not on all its lines", "button.wide", "button.wid", "9 selector button.wide → button.wid"],
  ["an error", "1px solid", "1px solid nocolour", '7 syntax error "nocolour" is not a colour'],
]) {
  test(`blames ${what}`, async () => {
    assert.equal(await causesWith({ [CSS]: THEME.replace(from, to) }), [`${CSS}:${expected}`]);
  });
}

test("blames the edited line of a value that has several", async () => {
  const [cause] = await causesWith({ [CSS]: THEME.replace("red, blue", "red, lime") });
  assert.match(cause, `${CSS}:11 background-image`);
});

test("blames an image on the line that names it", async () => {
  assert.equal(await causesWith({ "gtk-3.0/dot.png": dotPng(9, 9, 9) }), [`${CSS}:10 dot.png has new content`]);
});

test.run();
