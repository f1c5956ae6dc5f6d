import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "yaml";
import { initProject } from "../../../../harness/app/init/init.ts";
import { gitlabJob, gitlabPipeline } from "../../../../harness/app/init/pipelines/gitlab.ts";
import { PACKAGE_ROOT } from "../../../../harness/base/files/package.ts";
import { configText, GTKRC, Project, themeText, windowUi } from "../../../support/project.ts";
import { folderWith } from "../../../support/render.ts";
import { installers, runScript } from "./shell.ts";

const SETUP = { install: "npm install --global './a: b.tgz'", folder: "a: b" };
const OWN_PIPELINE = "stages: [make]\ninclude: part.yml\nmake:\n  stage: make\n  script: [make]\n";
/** All that the linter misses in Node 20. */
const SET_UNION = "Set.prototype.union ??= function (other) { return new Set([...this, ...other]); }";

/** gitlab-ci-local holds a pipeline to GitLab's published schema, and to its stages. */
function lint(files) {
  const project = new Project(files, {});
  project.git("init");
  project.git("add", ".");
  const variables = {
    HOME: folderWith(),
    LINTER: join(PACKAGE_ROOT, "node_modules/gitlab-ci-local/dist/index.js"),
    PRELUDE: `data:text/javascript,${encodeURIComponent(SET_UNION)}`,
  };
  return runScript('node --import "$PRELUDE" "$LINTER" --list', project.root, variables);
}

test("the pipeline is valid on its own, and inside one that has no test stage", async () => {
  for (const files of [
    { ".gitlab-ci.yml": gitlabPipeline(SETUP) },
    { ".gitlab-ci.yml": OWN_PIPELINE, "part.yml": gitlabJob(SETUP) },
  ]) {
    const { ok, log } = await lint(files);
    assert.ok(ok && /^themeshot /m.test(log), log);
  }
  const { ok, log } = await lint({ ".gitlab-ci.yml": gitlabPipeline(SETUP).replace("expose_as", "expose") });
  assert.ok(!ok && log.includes("expose"), log);
});

test("the job starts no pipeline of its own", () => {
  const { themeshot, ...rest } = parse(gitlabJob(SETUP));
  assert.equal([themeshot.rules, themeshot.only, themeshot.stage, rest], [undefined, undefined, ".post", {}]);
});

test("the job fails on stale baselines only, and shows a branch's change either way", async () => {
  const origin = new Project(
    {},
    {
      [`sub/${GTKRC}`]: themeText(),
      "sub/scenes/a.ui": windowUi(),
      "sub/themeshot.config.ts": configText({ specimens: false }),
    },
  );
  const project = Object.assign(new Project({}, {}), { root: origin.path("sub") });
  const commit = () => [origin.git("add", "."), origin.git("commit", "-m", "Change")];
  origin.git("init", "--initial-branch=main");
  await initProject({ root: project.root, ci: "gitlab" });
  project.remove("scenes/hello.ts");
  await project.run("update");
  commit();
  origin.git("checkout", "-b", "blue");
  project.write(GTKRC, themeText("#123456"));
  const runJob = async () => {
    commit();
    const clone = new Project({}, {});
    clone.git("clone", origin.root, ".");
    const { before_script, script, artifacts } = parse(clone.read(".gitlab-ci.yml").toString()).themeshot;
    const variables = {
      PATH: installers(),
      CI_PROJECT_DIR: clone.root,
      CI_COMMIT_REF_NAME: "blue",
      CI_DEFAULT_BRANCH: "main",
    };
    const { ok } = await runScript([...before_script, ...script].join("\n"), clone.root, variables);
    assert.match(clone.read("themeshot-results/changes/report.html").toString(), "#808080 → #123456");
    const attached = /\[\[ATTACHMENT\|(.+?)\]\]/.exec(clone.read(artifacts.reports.junit))?.[1];
    return [ok, attached && clone.read(attached).toString("latin1", 1, 4)];
  };
  assert.equal(await runJob(), [false, "PNG"]);
  await project.run("update");
  assert.equal(await runJob(), [true, undefined]);
});

test.run();
