import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeMessages } from "../../../harness/app/cli/run-messages.ts";
import { PROGRESS_LINES } from "../../../harness/app/cli/run-progress.ts";
import { describeResults } from "../../../harness/app/cli/run-summary.ts";
import { printable } from "../../../harness/base/diagnostics/format.ts";
import { cause, results, shot } from "../../report/results.ts";
import { GTKRC, Project, themeText } from "../../support/project.ts";

const FOLDERS = { out: "out", baselines: "baselines" };
const ON_GITHUB = { env: { GITHUB_ACTIONS: "true", GITHUB_STEP_SUMMARY: "", GITHUB_WORKSPACE: "" } };

/** One edit that reaches 40 scenes, in two themes and both directions. */
const MANY = results(
  ["T", "T-dark"].flatMap((theme) =>
    Array.from({ length: 40 }, (_, pixels) =>
      ["", "@rtl"].map((twin) => shot(`${theme}/s${pixels}${twin}`, "changed", { pixels, causes: [cause()] })),
    ).flat(),
  ),
);

const warning = (rule, message, line) => ({ rule, severity: "warning", message, at: { file: "rc", line, column: 1 } });
const missingParent = (name) => `style "${name}" = "no-${name}" {}\n`;

test("the log has the causes, a few shots with their variants folded, and the report", () => {
  assert.equal(describeResults(MANY, FOLDERS).split("\n").slice(0, -1), [
    "cause     gtk-2.0/gtkrc:12 bg_color #000000 → #ffffff: 160 shots",
    ...[39, 38, 37, 36].map((pixels) => `changed   T/s${pixels}: ${pixels} pixels (and 3 variants)`),
    "          and 144 other shots, which --verbose lists",
    "report    out/index.html",
    "one file  out/report.html",
    "160 shots: 160 changed.",
  ]);
});

test("whatever a run has to say, the log has at most 25 lines", () => {
  const project = new Project({ rc: "1\n2\n3\n" });
  const pictures = { expected: "e", actual: "a", diff: "d" };
  const changed = MANY.shots.map((each) => ({ ...each, pictures, causes: [cause({ line: each.pixels })] }));
  for (const severities of [
    ["warning", "notice"],
    ["error", "warning", "notice"],
  ]) {
    const at = { file: project.path("rc"), line: 3, column: 1 };
    const said = severities.flatMap((severity) => [..."abcdef"].map((rule) => ({ rule, severity, message: rule, at })));
    const printed = PROGRESS_LINES + describeMessages(said, { frames: true }).join("\n").split("\n").length;
    const run = results([...changed, shot("T/new", "new"), shot("T/old", "obsolete")], said);
    assert.is(printed + describeResults(run, { ...FOLDERS, printed }).split("\n").length, 25);
  }
});

test("--verbose lists every shot", () => {
  assert.is(describeResults(MANY, { ...FOLDERS, verbose: true }).match(/^changed /gm).length, 160);
});

test("messages fold by their text, then by their rule, and a new one comes first", () => {
  const repeated = [warning("a", "same", 1), warning("a", "same", 2), warning("a", "other", 3)];
  assert.equal(describeMessages(repeated, {}), [
    "rc:1:1: warning: same (and 1 more like it)",
    "rc:3:1: warning: other",
  ]);
  const many = [
    ...repeated,
    ...[..."bcd"].map((rule) => warning(rule, rule, 4)),
    { ...warning("a", "fresh", 5), new: true },
  ];
  assert.equal(describeMessages(many, {}), [
    "rc:5:1: warning: fresh",
    "rc:1:1: warning: same (and 2 more like it)",
    "rc:4:1: warning: b",
    "And 2 other messages, which --verbose lists.",
  ]);
  assert.is(describeMessages(many, { verbose: true }).length, 7);
});

test("a notice about the whole run keeps its line", () => {
  const notices = [..."abc"].map((rule) => ({ ...warning(rule, rule, 1), severity: "notice" }));
  assert.is(describeMessages([...notices, { rule: "d", severity: "notice", message: "run" }], {})[0], "notice: run");
});

test("after a syntax error, the log does not suggest accept", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, `style {\n${themeText()}`);
  const { stdout } = await project.command(["test"]);
  assert.match(stdout, "2 shots: 2 changed. See the 1 error message above.\nFix the errors first");
  assert.not.match(stdout, "accept");
});

test("only a warning that the change brought becomes an annotation", async () => {
  const project = await Project.recorded({ [GTKRC]: missingParent("old") + themeText() });
  project.git("init");
  project.git("add", ".");
  project.git("commit", "-m", "Start");
  project.write(GTKRC, missingParent("fresh") + missingParent("old") + themeText("#123456", 'engine "unheard-of" {}'));
  const annotated = async (...flags) => {
    const { stdout } = await project.command(["test", ...flags], ON_GITHUB);
    return stdout.match(/^::\w+ file=.*?line=\d+/gm).map((line) => line.replace(/file=.*=/, ""));
  };
  assert.equal(await annotated("--against", "HEAD"), ["::warning 1", "::warning 5", "::notice 4", "::notice 5"]);
  project.write(GTKRC, missingParent("old") + themeText("#123456"));
  assert.equal(await annotated(), ["::error 3"]);
});

test("a theme's text starts no workflow command", async () => {
  const project = new Project({ "::error::x/gtkrc": '# ##[error]a\nstyle "s" = "##[error]b" { ! }' });
  for (const command of [["test"], ["lint", "--no-render"]]) {
    const { stdout, stderr } = await project.command([...command, "--theme", "./::error::x/gtkrc"]);
    assert.match(stdout + stderr, /^: :error::x\/gtkrc:2/m);
    assert.not.match(stdout + stderr, /^\s*::|##\[/m);
  }
  assert.equal([" \u200b:\u200b:x", "###\u00ad[", "GtkButton::focus"].map(printable), [
    " \u200b: \u200b:x",
    "### \u00ad[",
    "GtkButton::focus",
  ]);
});

test.run();
