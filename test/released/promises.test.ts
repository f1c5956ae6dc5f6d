// Each release keeps what the one before offered, and opens what it stored. themeshot 0.1.0 (commit 126a00f) wrote
// fixtures/project/baselines, lint.json, and results/ after `face` was edited. Never write them again.
import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMANDS } from "../../harness/app/cli/commands.ts";
import * as themeshot from "../../harness/app/index.ts";
import { Review } from "../../harness/report/review/review.ts";
import { ReviewServer } from "../../harness/report/review/server.ts";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { GTKRC, Project, statuses } from "../support/project.ts";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const OFFERED = JSON.parse(readFileSync(fixture("offered.json"), "utf8"));
const OLD_RESULTS = JSON.parse(readFileSync(fixture("results/results.json"), "utf8"));
const ALL_PASSED = Object.fromEntries(OLD_RESULTS.shots.map(({ name }) => [name, "passed"]));

function oldProject({ edited = false } = {}) {
  const project = new Project({}, {});
  cpSync(fixture("project"), project.root, { recursive: true });
  cpSync(fixture("results"), project.path("old-results"), { recursive: true });
  if (edited) project.write(GTKRC, project.read(GTKRC).toString().replace("#c0c8d0", "#c0c8e0"));
  return project;
}

/** Fields may be added, but none that was there may go or change. */
function assertKeeps(now, old, path = "") {
  if (typeof old !== "object" || old === null) return assert.is(now, old, `${path} is ${now}, and was ${old}`);
  for (const [key, value] of Object.entries(old)) assertKeeps(now?.[key], value, `${path}.${key}`);
}

test("every export is still there", () => {
  assert.equal(
    OFFERED.exports.filter((name) => !(name in themeshot)),
    [],
  );
});

test("every command still takes its flags, with their kinds of argument", () => {
  const program = new Command();
  for (const declare of COMMANDS) declare(program);
  for (const [name, flags] of Object.entries(OFFERED.commands)) {
    const options = program.commands.find((command) => command.name() === name)?.options ?? [];
    const taken = options.map((option) => option.flags.replace(/<.*?(\.\.\.)?>/, "<$1>"));
    assert.equal([name, flags.filter((flag) => !taken.includes(flag))], [name, []]);
  }
});

test("an old project passes untouched, with and without the cache, though files that it never read have errors", async () => {
  for (const cache of [true, false]) {
    const { results } = await oldProject().run("test", { cache });
    assert.equal([statuses(results), hasFailed(results)], [ALL_PASSED, false]);
  }
});

test("update leaves the old pictures as they are", async () => {
  const project = oldProject();
  const pictures = Object.entries(project.contents("baselines")).filter(([name]) => name.endsWith(".png"));
  await project.run("update", { cache: false });
  assertKeeps(project.contents("baselines"), Object.fromEntries(pictures));
});

test("an edit gives the old results, and is blamed from the old snapshots", async () => {
  const { results } = await oldProject({ edited: true }).run();
  assertKeeps(results, { ...OLD_RESULTS, themeshot: results.themeshot });
});

test("an old snapshot still gives causes after its picture was compressed anew", async () => {
  const project = oldProject({ edited: true });
  project.write("baselines/Old/button.png", PNG.sync.write(PNG.sync.read(project.read("baselines/Old/button.png"))));
  const { shots } = await project.run();
  assert.is(shots.find(({ name }) => name === "Old/button").causes[0].property, "face");
});

test("the old hash of the pixels passes no shot", async () => {
  const project = oldProject({ edited: true });
  const hashLine = (file) => /^pixels .*/m.exec(project.read(file).toString())[0];
  const snapshot = project.read("baselines/Old/empty.txt").toString();
  project.write(
    "baselines/Old/empty.txt",
    snapshot.replace(/^pixels .*/m, hashLine("old-results/shots/Old/empty.actual.txt")),
  );
  assert.is(statuses(await project.run())["Old/empty"], "changed");
});

test("old results can be merged and accepted", async () => {
  const project = oldProject({ edited: true });
  assert.is((await project.command(["merge", "old-results"])).code, 1);
  assertKeeps(JSON.parse(project.read("out/results.json")).shots, OLD_RESULTS.shots);
  assert.is((await project.command(["accept", "--from", "old-results"])).code, 0);
  assert.equal(statuses(await project.run("test", { cache: false })), ALL_PASSED);
});

test("old results can be reviewed, by the old routes", async () => {
  const project = oldProject();
  const folders = { out: project.path("old-results"), baselines: project.path("baselines") };
  const server = new ReviewServer(new Review(folders), () => {});
  const address = await server.listen(0);
  try {
    const files = ["actual.png", "expected.png", "diff.png", "widgets.js"].map((end) => `shots/Old/button.${end}`);
    for (const route of ["", "index.html", "events", "baselines/Old/button.png", ...files]) {
      assert.equal([route, (await fetch(address + route)).status], [route, 200]);
    }
    const { live } = await (await fetch(`${address}data`)).json();
    const body = JSON.stringify({ run: live.run, shots: ["Old/button"] });
    const reply = await fetch(`${address}accept`, {
      method: "POST",
      body,
      headers: { origin: new URL(address).origin },
    });
    assert.equal((await reply.json()).live.accepted, ["Old/button"]);
  } finally {
    server.close();
  }
});

test("lint's JSON still has the old findings, in the old form", async () => {
  const old = JSON.parse(readFileSync(fixture("lint.json"), "utf8"));
  const { version, diagnostics } = JSON.parse((await oldProject().command(["lint", "--format", "json"])).stdout);
  const alike = old.diagnostics.map((was) =>
    diagnostics.find(({ rule, file, line }) => rule === was.rule && file === was.file && line === was.line),
  );
  assert.ok(alike.length > 0);
  assertKeeps({ version, diagnostics: alike }, old);
});

test.run();
