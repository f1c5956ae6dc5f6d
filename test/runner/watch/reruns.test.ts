import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Reruns } from "../../../harness/runner/watch/reruns.ts";
import { SourceChanges } from "../../../harness/runner/watch/source-changes.ts";
import { builtProject, edit } from "../../support/built.ts";

test("a save is built again, also after a build that failed", async () => {
  const project = builtProject({}, { build: "echo built >> log && sh install.sh" });
  await project.run("update");
  const events = [];
  const reruns = new Reruns(await project.settings(), project.settings, {
    onRun: ({ results }) => events.push(results.shots[0].status),
    onFailure: ({ message }) => events.push(message.split(":")[0]),
  });
  const after = async (change) => {
    const { length } = events;
    change();
    for (let waited = 0; events.length === length && waited < 600; waited++) await sleep(100);
  };
  try {
    await reruns.start();
    await after(() => edit(project, "install.sh", "set -e", "exit 1"));
    await after(() => edit(project, "install.sh", "exit 1", "set -e"));
    await after(() => edit(project, "src/gtk-2.0/gtkrc-dark", "#333333", "#000000"));
    await sleep(300);
  } finally {
    await reruns.close();
  }
  assert.equal(events, ["passed", "the build failed with exit code 1", "passed", "changed"]);
});

/** Runs as `watch` would until no run is due, and gives their number. `build` gets the run's index. */
async function runsOf(project, build) {
  const [sources, settings] = [new SourceChanges(), await project.settings()];
  for (let run = 0; run < 20; run++) {
    sources.beforeRun(settings, []);
    await sleep(20);
    build(run);
    if (sources.afterRun(settings, []).length === 0) return run + 1;
  }
  return Number.POSITIVE_INFINITY;
}

test("what a build writes into the project comes to rest", async () => {
  const project = builtProject({ "tracked.css": "" });
  assert.is(await runsOf(project, (run) => project.write("log", `${run}`)), 1);
  assert.is(await runsOf(project, (run) => project.write(`made/${run}`, "")), 1);
  assert.is(await runsOf(project, () => project.write("tracked.css", "the same")), 2);
  assert.is(await runsOf(project, (run) => project.write("tracked.css", `/* ${run} */`)), 3);
});

test("a save during a build is not lost", async () => {
  const project = builtProject();
  assert.is(await runsOf(project, (run) => run < 2 && project.write("src/gtk-2.0/main.rc", `# ${run}`)), 3);
});

test.run();
