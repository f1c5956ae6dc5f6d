import { test } from "uvu";
import * as assert from "uvu/assert";
import { planRun } from "../../../harness/runner/plan/plan.ts";
import {
  configText,
  failureOf,
  GTKRC,
  Project,
  sceneModule,
  statuses,
  themeText,
  windowUi,
} from "../../support/project.ts";

const PALETTE = "#define blue1 #102030\n#define paper blue1\n#define unused red\n";
const RESOURCES = '#include "colors.h"\nEmacs.background: paper\nEmacs.toolBar: off\n';
const OWN = {
  ".Xresources": RESOURCES,
  "colors.h": PALETTE,
  "scenes/frame.ts":
    'import { emacsFrameScene } from "themeshot";\nexport default emacsFrameScene({ columns: 9, rows: 3 });',
};
const MIXED = {
  ...OWN,
  [GTKRC]: themeText(),
  "scenes/gtk.ui": windowUi(),
  "scenes/both.ts": sceneModule(undefined, '{ needs: ["gtkrc", "xresources"] }'),
};

async function planned(files, flags) {
  const { shots } = await planRun(await new Project(files, {}).settings(flags));
  return shots.map(({ name }) => name);
}

async function causesAfter(project, name, text) {
  project.write(name, text);
  const [{ status, causes }] = (await project.run()).shots;
  return [
    status,
    ...causes.map(({ file, line, property, before, after }) => `${file}:${line} ${property} ${before} ${after}`),
  ];
}

test("a theme gets the scenes that its files can style", async () => {
  const all = ["theme/both", "theme/frame", "theme/gtk"];
  assert.equal(await planned(MIXED), ["theme/gtk"]);
  assert.equal(await planned(MIXED, { theme: [".Xresources"] }), ["theme/frame"]);
  assert.equal(await planned(MIXED, { theme: [GTKRC, ".Xresources"] }), all);
  assert.equal(await planned({ ...MIXED, "themeshot.config.ts": configText({ xresources: ".Xresources" }) }), all);
});

test("themes are named after their files or folders", async () => {
  const files = { ...MIXED, "themes/A/.Xdefaults": "", "b.Xresources": "", "c.ad": "" };
  assert.equal(await planned(files, { theme: ["themes/*", "b.Xresources", "*.ad"] }), [
    "A/frame",
    "b/frame",
    "c/frame",
  ]);
});

test("says what is missing", async () => {
  assert.is(await failureOf(planned(MIXED, { theme: ["gone.ad"] })), "there is no resource file at gone.ad");
  assert.match(await failureOf(planned(MIXED, { scenes: ["scenes/frame.ts"] })), "no scene suits the themes");
});

test("a changed #define fails the run and is blamed", async () => {
  const project = await Project.recorded(OWN, {});
  assert.equal(await causesAfter(project, "colors.h", PALETTE.replace("red", "blue")), ["passed"]);
  assert.equal(await causesAfter(project, "colors.h", PALETTE.replace("paper blue1", "paper #000")), [
    "changed",
    "colors.h:2 paper #102030 #000",
  ]);
  assert.equal(await causesAfter(project, "colors.h", PALETTE.replace("102030", "102031")), [
    "changed",
    "colors.h:1 blue1 #102030 #102031",
  ]);
  const { code, stdout } = await project.command(["test"]);
  assert.is(code, 1);
  assert.match(stdout + project.read("themeshot-results/summary.md"), "colors.h:1");
});

test("a changed or a new resource is blamed", async () => {
  const project = await Project.recorded(OWN, {});
  assert.equal(await causesAfter(project, ".Xresources", RESOURCES.replace("off", "on")), [
    "changed",
    ".Xresources:3 Emacs.toolBar off on",
  ]);
  assert.equal(await causesAfter(project, ".Xresources", `${RESOURCES}*internalBorder: 4`), [
    "changed",
    ".Xresources:4 *internalBorder null 4",
  ]);
});

test("--xrm is no part of a cached result", async () => {
  const project = await Project.recorded(OWN, {});
  assert.equal(statuses(await project.run("test", { xrm: ["emacs.background: red"] })), { "theme/frame": "changed" });
});

test("the gtkrc alone does not make the pair's baselines obsolete", async () => {
  const project = new Project(MIXED, {});
  await project.run("update", { theme: [GTKRC, ".Xresources"] });
  assert.equal(statuses(await project.run("test", { theme: [GTKRC] })), { "theme/gtk": "passed" });
});

test("an include outside the project is not read", async () => {
  const other = new Project({ "secret.h": "" }, {});
  const project = new Project({ ...OWN, ".Xresources": `#include "${other.path("secret.h")}"` }, {});
  assert.match((await project.run()).shots[0].error, "secret.h is not read");
});

test("explain prints JSON", async () => {
  const flags = ["--theme", ".Xresources", "--resource", "emacs.background", "--class", "Emacs.Background", "--json"];
  const { value, winner } = JSON.parse((await new Project(OWN, {}).command(["explain", ...flags])).stdout);
  assert.equal([value, winner.line, winner.uses.map(({ property }) => property)], ["#102030", 2, ["paper", "blue1"]]);
});

test("lint reads on after a missing include", async () => {
  const project = new Project({ "a.ad": '#include "gone"\n*background: #12\nEmacs.fnot: x\n' }, {});
  const { code, stdout } = await project.command(["lint", "--theme", "a.ad"]);
  assert.equal(
    [code, stdout.match(/missing-include|invalid-color|unknown-resource/g)],
    [1, ["missing-include", "invalid-color", "unknown-resource"]],
  );
});

test.run();
