import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { reportToGithub } from "../../harness/report/github.ts";
import { formatJunit } from "../../harness/report/junit.ts";
import { formatSummary } from "../../harness/report/markdown.ts";
import { checkedMapScript } from "../../harness/runner/results/map-script.ts";
import { GTKRC, NO_SPECIMENS, Project, themeText } from "../support/project.ts";
import { folderWith } from "../support/render.ts";
import { cause, NASTY, results, shot } from "./results.ts";

const BROKEN = { rule: "syntax", severity: "error", message: "expected =", file: "gtkrc", line: 3, column: 4 };
const MIXED = results(
  [
    shot("T/a", "changed", { causes: [cause()] }),
    shot("T/b", "changed", { causes: [cause()] }),
    ...["passed", "new", "obsolete"].map((status) => shot(`U/${status}`, status)),
    shot("U/bad", "error", { error: "no such widget" }),
  ],
  [BROKEN],
);
const HOSTILE = results([shot("T/@name|x", "changed", { causes: [cause({ file: "a,b:c", after: NASTY })] })]);

function junitOf(run) {
  const document = new DOMParser({ onError: assert.unreachable }).parseFromString(
    formatJunit(run, "sub/out"),
    "text/xml",
  );
  return (tag, attribute) =>
    [...document.getElementsByTagName(tag)].map((element) =>
      attribute ? element.getAttribute(attribute) : element.textContent.trim(),
    );
}

test("the summary leads with totals and causes", () => {
  assert.equal(formatSummary(MIXED).split("\n").slice(0, 5), [
    "### ❌ themeshot: 5 shots: 1 passed, 2 changed, 1 new, 1 obsolete, 1 error",
    "",
    "| Line | Cause | Change | Shots |",
    "| --- | --- | --- | --- |",
    "| `gtk-2.0/gtkrc:12` | `bg_color` | `#000000 → #ffffff` | `T/a`, `T/b` |",
  ]);
});

test("a passing run's summary is one line", () => {
  assert.is(formatSummary(results([shot("T/a", "passed")])), "### ✅ themeshot: 1 shot: 1 passed\n");
});

test("the summary keeps users' text in code spans and in its cell", () => {
  assert.is(
    formatSummary(HOSTILE).split("\n")[4],
    '| `a,b:c:12` | `bg_color` | `` #000000 → </script><img src=x onerror="throw 1"> @name\\|x `a` ]]> %0A\uFFFD `` | `T/@name\\|x` |',
  );
});

test("the summary of a huge run fits in a GitHub comment", () => {
  const long = "界".repeat(500);
  const many = (make) => Array.from({ length: 5000 }, (_, line) => make(line));
  const shots = many((line) => shot(`T/${line}${long}`, "changed", { causes: [cause({ line, after: long })] }));
  const summary = formatSummary(
    results(
      shots,
      many((line) => ({ ...BROKEN, rule: `r${line}`, line, message: line + long })),
    ),
  );
  assert.ok(Buffer.byteLength(summary) < 65536);
  assert.is(summary.match(/^And \d+ more, in the report\.$/gm).length, 3);
});

test("junit has a case for each shot and each error", () => {
  const read = junitOf(MIXED);
  assert.equal(
    ["tests", "failures", "errors", "skipped"].flatMap((count) => read("testsuites", count)),
    ["7", "3", "2", "1"],
  );
  assert.equal(read("testsuite", "name"), ["T", "U", "diagnostics"]);
  assert.is(read("failure", "message")[0], "4 pixels: gtk-2.0/gtkrc:12 bg_color #000000 → #ffffff");
});

test("junit says everything in its elements' text, and attaches the pictures", () => {
  assert.equal(
    ["failure", "error", "skipped"].flatMap((tag) => [...new Set(junitOf(MIXED)(tag))]),
    [
      "4 pixels: gtk-2.0/gtkrc:12 bg_color #000000 → #ffffff",
      "there is no baseline",
      "no such widget",
      "expected =",
      "the baseline belongs to no shot",
    ],
  );
  const pictures = { actual: "shots/T/a.actual.png", diff: "shots/T/a.diff.png" };
  assert.equal(junitOf(results([shot("T/a", "changed", { pictures })]))("system-out"), [
    "[[ATTACHMENT|sub/out/shots/T/a.diff.png]]\n[[ATTACHMENT|sub/out/shots/T/a.actual.png]]",
  ]);
});

test("colours show in 8 bits, unless the change is in the lower ones", () => {
  const changeIn = (before, after) =>
    formatSummary(results([shot("T/a", "changed", { causes: [cause({ before, after })] })])).match(/`(#.*?)`/)[1];
  assert.is(changeIn("#11aa22bb33cc", "#44aa55bb66cc"), "#112233 → #445566");
  assert.is(changeIn("#11aa22bb33cc", "#11ab22bb33cc"), "#11aa22bb33cc → #11ab22bb33cc");
  assert.is(changeIn("#112233", "#11ab22bb33cc"), "#112233 → #11ab22bb33cc");
});

test("the summary suggests accept only where there is no error", () => {
  assert.not.match(formatSummary(MIXED), "accept");
  assert.match(formatSummary(results(MIXED.shots.slice(0, 2))), "themeshot accept");
});

test("junit keeps users' text", () => {
  assert.ok(junitOf(HOSTILE)("failure", "message")[0].endsWith(NASTY.replace("\u0007", "?")));
});

test("GitHub gets the blamed lines from the checkout's top, and the summary", () => {
  const summary = join(folderWith({ summary: "earlier\n" }), "summary");
  const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: "/repo", GITHUB_STEP_SUMMARY: summary };
  assert.equal(reportToGithub(MIXED, "/repo/sub", env), [
    "::error file=sub/gtkrc,line=3,col=4,title=themeshot%3A syntax::expected =",
    "::error file=sub/gtk-2.0/gtkrc,line=12,title=themeshot%3A 2 shots changed::bg_color #000000 → #ffffff%0AT/a, T/b",
  ]);
  assert.is(readFileSync(summary, "utf8"), `earlier\n${formatSummary(MIXED)}\n`);
  assert.equal(reportToGithub(MIXED, "/repo", {}), []);
});

test("an annotation keeps users' text", () => {
  const [line] = reportToGithub(HOSTILE, "/repo", { GITHUB_ACTIONS: "true" });
  assert.match(line, /^::error file=a%2Cb%3Ac,line=12,.* %250A\uFFFD%0AT\/@name\|x$/);
});

test("a widget map that holds code is dropped", () => {
  assert.is(checkedMapScript(Buffer.from("themeshotWidgets({}); steal({});\n")), undefined);
  assert.is(checkedMapScript(Buffer.from("themeshotWidgets({ });\n")), "themeshotWidgets({});\n");
});

test("merge writes the reports that one run would", async () => {
  const project = await Project.recorded(NO_SPECIMENS);
  project.write(GTKRC, themeText("#123456"));
  for (const index of [1, 2]) await project.run("test", { shard: { index, count: 2 }, out: `parts/${index}` });
  const [merged] = await Promise.all([
    project.command(["merge", "parts", "--out", "merged"]),
    project.command(["test", "--out", "whole"]),
  ]);
  assert.match(merged.stdout, "cause     gtk-2.0/gtkrc:2 bg[NORMAL] #808080 → #123456: 2 shots\n");
  assert.equal(project.list("merged").slice(0, 5), [
    "cause-1.png",
    "index.html",
    "junit.xml",
    "report.html",
    "results.json",
  ]);
  assert.equal(project.results("merged"), project.results("whole"));
});

test.run();
