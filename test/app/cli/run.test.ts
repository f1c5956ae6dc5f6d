import { test } from "uvu";
import * as assert from "uvu/assert";
import { Progress } from "../../../harness/app/cli/run-progress.ts";
import { GTKRC, Project, sceneModule, themeText, windowUi } from "../../support/project.ts";

test("edit, test, accept, test", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, themeText("#808081"));
  project.write("scenes/b.ui", windowUi(7, 6));
  project.write("scenes/c.ui", windowUi());
  const failed = await project.command(["test", "--verbose"]);
  for (const line of [
    "3/3 shots",
    "changed   theme/a: 32 pixels",
    "          diff      themeshot-results/shots/theme/a.diff.png",
    "changed   theme/b: size 6×6 → 7×6",
    "3 shots: 2 changed, 1 new.",
    "A new shot has no baseline yet. Record it with `themeshot update`.",
  ]) {
    assert.ok(failed.stdout.split("\n").includes(line), line);
  }
  const accepted = await project.command(["accept"]);
  const passed = await project.command(["test", "--browser", "none-is-needed"]);
  assert.equal([failed.code, accepted.code, passed.code], [1, 0, 0]);
});

test("a syntax error prints once with its frame, and exits 1", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, `${themeText()}style {`);
  const { code, stderr } = await project.command(["test"]);
  assert.equal([code, stderr.match(/^gtk-2.0\/gtkrc:6:7: error/gm)?.length], [1, 1]);
  assert.match(stderr, "> 6 | style {\n    |       ^");
});

for (const [args, message] of [
  [["test", "--shard", "3/2"], "It must be I/N with I from 1 to N"],
  [["test", "--theme", "./none"], "is not a gtkrc"],
  [["update", "--browser", "./none"], "is not an executable file"],
  [["merge", "none"], "there is no results.json in none"],
]) {
  test(`${args.join(" ")} exits 2`, async () => {
    const { code, stderr } = await new Project().command(args);
    assert.match(stderr, message);
    assert.equal([code, stderr.trim().split("\n").length], [2, 1]);
  });
}

test("any number of workers, locale and time zone give the same files", async () => {
  const project = await Project.recorded({ "scenes/c.ts": sceneModule(undefined, '{ directions: ["ltr", "rtl"] }') });
  project.write(GTKRC, themeText("#123456", 'engine "unheard-of" {}'));
  project.write("scenes/d.ui", "<");
  const one = await project.command(["test", "--workers", "1", "--out", "one"]);
  const env = { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" };
  const three = await project.command(["test", "--workers", "3", "--out", "three", "--no-cache"], { env });
  assert.match(three.stdout, "5 shots: 4 changed, 1 error.");
  assert.equal([three.code, three.stderr], [one.code, one.stderr]);
  assert.equal(project.results("three"), project.results("one"));
});

test("render writes each scene that it can", async () => {
  const project = new Project({ "scenes/b.ui": "<" });
  const { code } = await project.command([
    "render",
    "--theme",
    ".",
    "--out",
    "out",
    "--json",
    "scenes/a.ui",
    "scenes/b.ui",
  ]);
  assert.equal([code, project.list("out")], [2, ["a.json", "a.png", "a.svg"]]);
});

test("a terminal gets a bar, which is cleared", () => {
  const written = [];
  const progress = new Progress({ columns: 44, write: (text) => written.push(text) }, assert.unreachable);
  progress.advance({ name: "theme/a-long-name" }, 4);
  progress.end();
  assert.equal(written, ["\r\x1b[K██████░░░░░░░░░░░░░░░░░░ 1/4 shots  theme/a", "\r\x1b[K"]);
});

test("a log gets a few plain lines", () => {
  const lines = [];
  const progress = new Progress(undefined, (line) => lines.push(line));
  for (let shot = 0; shot < 1000; shot++) progress.advance({ name: "theme/a" }, 1000);
  assert.equal(lines, ["334/1000 shots", "668/1000 shots", "1000/1000 shots"]);
});

test.run();
