import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "yaml";
import { initProject } from "../../../../harness/app/init/init.ts";
import { decodeRecorded } from "../../../../harness/runner/baselines/decode.ts";
import { configText, GTKRC, Project, themeText, windowUi } from "../../../support/project.ts";
import { runWorkflow } from "./github-runner.ts";
import { MockGithub } from "./mock-github.ts";

// The cases follow one pull request, in order. The project is in a sub-folder, and its theme is built.
const test = suite("GitHub");
const FOLDER = "art/it's here";
const BUILD = 'mkdir "$THEMESHOT_DEST/Dusk" && cp -R gtk-2.0 "$THEMESHOT_DEST/Dusk"';
const CAUSE = "`gtk-2.0/gtkrc:2` | `bg[NORMAL]` | `#808080 → #123456`";
const FORK = { full_name: "stranger/theme", id: 2 };

const workflow = ({ repository }, name) => repository.read(`.github/workflows/${name}.yml`).toString();
const ourComments = ({ hub }) => hub.comments.filter(({ user }) => user.login !== "stranger").map(({ body }) => body);

/** Commits to pull request 7, makes its merge as GitHub does, and runs the check. */
async function pushAndCheck(context) {
  const { repository, hub } = context;
  repository.git("add", ".");
  repository.git("commit", "-m", "Change");
  const sha = repository.git("rev-parse", "HEAD").trim();
  const merge = repository.git("commit-tree", "HEAD^{tree}", "-p", "main", "-p", "HEAD", "-m", "Merge").trim();
  repository.git("push", "--force", hub.remote, `${merge}:refs/pull/7/merge`);
  hub.pullRequests = [{ number: 7, head: { label: "stranger:blue", sha, repo: FORK } }];
  const request = { hub, id: ++context.runs, ref: "refs/pull/7/merge", eventName: "pull_request" };
  context.last = { sha, ...(await runWorkflow(workflow(context, "themeshot"), request)) };
  return context.last;
}

/** Runs the comment's workflow, as GitHub does after a check. */
async function comment(context, { id, sha, hasFailed } = context.last) {
  const run = { id, event: "pull_request", conclusion: hasFailed ? "failure" : "success" };
  const event = { workflow_run: { ...run, head_sha: sha, head_branch: "blue", head_repository: FORK } };
  const request = { hub: context.hub, id: ++context.runs, ref: "main", eventName: "workflow_run", event };
  const { hasFailed: broke, log } = await runWorkflow(workflow(context, "themeshot-comment"), request);
  assert.not(broke, log);
  return log;
}

function showsTheChange(context) {
  const { hub, last } = context;
  const report = hub.artifact(last.id, "report.html");
  const link = `${hub.home}/actions/runs/${last.id}/artifacts/${report.id}`;
  const [text, ...others] = ourComments(context);
  for (const markdown of [last.summary, text])
    for (const part of [CAUSE, `pictures](${link})`]) assert.match(markdown, part);
  assert.match(readFileSync(report.path, "utf8"), /"against":"\w+".*"after":"#123456".*data:image\/png/);
  const [, commit, path] = /!\[.*\/blob\/(\w+)\/(.*)\?raw=true\)/.exec(text);
  const { data } = decodeRecorded(hub.git("show", `${commit}:${path}`));
  assert.equal([others, path, [...data.subarray(-4)]], [[], "pr-7/cause-1.png", [0x12, 0x34, 0x56, 255]]);
}

test.before(async (context) => {
  const files = {
    [GTKRC]: themeText(),
    "scenes/a.ui": windowUi(),
    "themeshot.config.ts": configText({ build: BUILD, specimens: false }),
  };
  const repository = new Project(
    {},
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${FOLDER}/${name}`, text])),
  );
  const project = Object.assign(new Project({}, {}), { root: repository.path(FOLDER) });
  Object.assign(context, { repository, project, hub: await new MockGithub().start(), runs: 0 });
  repository.git("init", "--initial-branch=main");
  await initProject({ root: project.root, comment: true });
  project.remove("scenes/hello.ts");
  await project.run("update");
  repository.git("add", ".");
  repository.git("commit", "-m", "Start");
  repository.git("push", context.hub.remote, "main");
  repository.git("checkout", "-b", "blue");
});

test.after(({ hub }) => hub.stop());

test("both workflows pass GitHub's own parser", (context) => {
  const faultsOf = (content) =>
    parseWorkflow({ name: "w.yml", content }, new NoOperationTraceWriter()).context.errors.count;
  const texts = ["themeshot", "themeshot-comment"].map((name) => workflow(context, name));
  assert.equal(
    [...texts, texts[0].replace("uses:", "use:")].map((text) => faultsOf(text) > 0),
    [false, false, true],
  );
});

test("the check can only read, and the comment checks out no pull request", (context) => {
  const [check, commenter] = ["themeshot", "themeshot-comment"].map((name) => parse(workflow(context, name)));
  assert.equal([check.permissions, Object.keys(check.on)], [{ contents: "read" }, ["pull_request", "push"]]);
  assert.equal(commenter.jobs.comment.steps[0].with, { "persist-credentials": false });
  assert.not.match(commenter.jobs.comment.steps.map(({ run }) => run).join(), "${{");
});

test("a push to the default branch is compared with the baselines alone", async (context) => {
  const run = await runWorkflow(workflow(context, "themeshot"), {
    hub: context.hub,
    id: ++context.runs,
    ref: "main",
    eventName: "push",
  });
  assert.not(run.hasFailed, run.log);
  assert.match(run.summary, /^## \[See the pictures\].*\n\n## The baselines\n\n### ✅ themeshot: 1 shot: 1 passed\n$/);
});

test("a pull request that changes no picture passes, and gets no comment", async (context) => {
  context.project.write("README", "words");
  assert.not((await pushAndCheck(context)).hasFailed);
  await comment(context);
  assert.equal(context.hub.comments, []);
});

test("with stale baselines it fails, and shows the change", async (context) => {
  const { project, hub } = context;
  for (let count = 0; count < 101; count++) hub.addComment(7, "stranger", "<!-- themeshot -->");
  project.write(GTKRC, themeText("#123456"));
  const { hasFailed, log, summary } = await pushAndCheck(context);
  assert.ok(hasFailed);
  assert.match(log, `::error file=${FOLDER}/gtk-2.0/gtkrc,line=2,`);
  assert.match(summary, /The baselines\n\n### ❌.*themeshot accept.*Download the results/s);
  await comment(context);
  showsTheChange(context);
  assert.match(ourComments(context)[0], "**failed**");
});

test("with accepted baselines it passes, and still shows the change in the same comment", async (context) => {
  const { project, hub, last: stale } = context;
  assert.is((await project.command(["accept", "--from", hub.artifact(stale.id, "themeshot-results").path])).code, 0);
  const { hasFailed, log } = await pushAndCheck(context);
  assert.not(hasFailed, log);
  assert.not.match(log, "::error");
  await comment(context);
  assert.match(await comment(context, stale), "nothing to comment on");
  showsTheChange(context);
  assert.match(ourComments(context)[0], `${context.last.sha} passed.`);
  assert.is(hub.git("log", "--format=%s", "themeshot-pictures").toString(), "Update pr-7\n");
});

test("the comment takes no markup and no file's bytes from the artifact", async (context) => {
  const { hub, last } = context;
  const { path } = hub.artifact(last.id, "themeshot-changes");
  const results = readFileSync(join(path, "results.json"), "utf8");
  writeFileSync(join(path, "results.json"), results.replace('"#123456"', '"`\\n\\n@all <img src=x>"'));
  for (const name of ["summary.md", "cause-1.png"]) writeFileSync(join(path, name), "planted");
  writeFileSync(join(path, "shots/Dusk/a.actual.png"), readFileSync(join(path, "shots/Dusk/a.expected.png")));
  await comment(context);
  assert.not.match(ourComments(context)[0].replace(/`` .*? ``/g, ""), /planted|@all|<img/);
  assert.not.match(hub.git("show", "themeshot-pictures:pr-7/cause-1.png").toString(), "planted");
  assert.is(hub.git("rev-list", "--count", "themeshot-pictures").toString(), "2\n");
});

test("a build that fails replaces the old pictures with a warning, and runs only in the check", async (context) => {
  const trace = context.repository.path(".git/ran");
  context.project.write("themeshot.config.ts", configText({ build: `echo "[$GITHUB_TOKEN]" >> "${trace}"; false` }));
  const { hasFailed, summary } = await pushAndCheck(context);
  assert.ok(hasFailed && existsSync(trace));
  assert.match(summary, "This comparison could not run");
  const before = readFileSync(trace, "utf8");
  await comment(context);
  assert.equal([readFileSync(trace, "utf8"), before.includes(context.hub.token)], [before, false]);
  assert.match(ourComments(context)[0], /^<!-- themeshot -->\n### ⚠️ themeshot could not compare[^!]*$/);
});

test("outside its workflow, the comment command says what it needs", async ({ project }) => {
  const { code, stderr } = await project.command(["comment", "--from", "."], { env: { GITHUB_EVENT_PATH: "" } });
  assert.equal([code, stderr.split(";")[0]], [2, "error: GITHUB_EVENT_PATH is not set"]);
});

test.run();
