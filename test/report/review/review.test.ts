import { spawn } from "node:child_process";
import { renameSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PACKAGE_ROOT } from "../../../harness/base/files/package.ts";
import { Review } from "../../../harness/report/review/review.ts";
import { ReviewServer } from "../../../harness/report/review/server.ts";
import { openBrowser, openPage } from "../../support/page.ts";
import { GTKRC, Project, sceneModule, statuses, themeText, windowUi } from "../../support/project.ts";

const stops = [];

/** Starts the built command, and returns the address that it prints. */
function serve(project, ...args) {
  const child = spawn(process.execPath, [join(PACKAGE_ROOT, "dist/cli.js"), ...args], { cwd: project.root });
  stops.push(() => child.kill());
  let printed = "";
  return new Promise((resolve, reject) => {
    child.on("exit", () => reject(new Error(printed)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        printed += text;
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
        if (address) resolve(address[0]);
      });
    }
  });
}

async function changedProject(files) {
  const project = await Project.recorded(files);
  project.write(GTKRC, themeText("#123456"));
  await project.run();
  return project;
}

/** A server in this process, with a way to send it any path and headers. */
async function serverOf(project) {
  const review = new Review(await project.settings());
  const server = new ReviewServer(review, () => undefined);
  const { hostname, port, origin } = new URL(await server.listen(0));
  stops.push(() => server.close());
  const send = (path, headers = {}, body) =>
    new Promise((resolve, reject) => {
      const options = { hostname, port, path, headers, method: body ? "POST" : "GET", agent: false };
      request(options, async (reply) => resolve({ status: reply.statusCode, text: (await reply.toArray()).join("") }))
        .on("error", reject)
        .end(body);
    });
  const { run } = review.pageData().live;
  return {
    send,
    origin,
    accept: (shots, headers = { origin }) => send("/accept", headers, JSON.stringify({ run, shots })),
  };
}

test.before(async (context) => {
  context.browser = await openBrowser();
});
test.after.each(() => {
  for (const stop of stops.splice(0)) stop();
});
test.after(({ browser }) => browser.close());

test("Accept takes one shot, and Accept all the rest", async ({ browser }) => {
  const project = await changedProject({ "scenes/c.ui": windowUi(), "scenes/old.ui": windowUi() });
  project.remove("scenes/old.ui");
  await project.run("test", { out: "artifact" });
  const page = await openPage(browser, await serve(project, "review", "--from", "artifact"));
  await page.click(".accept");
  await page.shows(".name", "theme/b");
  assert.equal(Object.values(statuses(await project.run())), ["passed", "changed", "changed", "obsolete"]);
  await page.reload();
  await page.shows(".accept-all", "Accept all 3");
  await page.click(".accept-all");
  await page.shows(".accepted", "Accepted");
  assert.equal(Object.values(statuses(await project.run())), ["passed", "passed", "passed"]);
  assert.equal(page.faults, []);
});

test("accepting a group leaves the shots that have another cause, and answers at once", async ({ browser }) => {
  const project = await Project.recorded({ "scenes/c.ts": sceneModule(undefined, '{ directions: ["ltr", "rtl"] }') });
  project.write(GTKRC, themeText("#123456", 'fg[NORMAL] = "#ff0000"'));
  await project.run();
  const page = await openPage(browser, await serve(project, "review"));
  await page.shows(".accept-group", "Accept group of 2");
  const atOnce = await page.$eval(".accept-group", (button) => {
    button.click();
    return [document.querySelector(".toast").textContent, document.querySelector(".accept").disabled];
  });
  assert.equal(atOnce, ["Accepting 2 shots…", true]);
  await page.shows(".toast", "Accepted 2 shots. Left 2 shots with another cause too.");
  await page.shows(".accept", "Accept these 2");
  const next = async () => Object.values(statuses(await project.run("test", { out: "next" })));
  assert.equal(await next(), ["passed", "passed", "changed", "changed"]);
  await page.click(".accept");
  await page.shows(".accepted", "Accepted");
  assert.equal(await next(), Array(4).fill("passed"));
});

test("watch follows saves, new scenes, a broken config and Accept", async ({ browser }) => {
  const project = await Project.recorded();
  const page = await openPage(browser, await serve(project, "watch"));
  await page.shows(".chips", "2passed");
  project.write("gtk-2.0/draft", themeText("#123456"));
  renameSync(project.path("gtk-2.0/draft"), project.path(GTKRC));
  await page.shows(".cause", "#808080 → #123456");
  project.write(GTKRC, themeText("#654321"));
  await page.shows(".cause", "#808080 → #654321");
  await page.keyboard.press("A");
  await page.shows(".chips", "2passed");
  project.write("scenes/a.ui", windowUi(9, 9));
  await page.shows(".cause", "scenes/a.ui");
  project.write("themeshot.config.ts", "export default { colour: 1 };");
  await page.shows(".banner", "colour is not a setting");
  project.remove("themeshot.config.ts");
  project.write("scenes/c.ui", windowUi());
  await page.shows(".chips", "1new");
});

test("watch does not start without a browser, though every shot passes undrawn", async () => {
  const project = await Project.recorded();
  const { code, stderr } = await project.command(["watch", "--browser", "./no-such-browser"]);
  assert.is(code, 2);
  assert.match(stderr, 'no-such-browser" is not an executable file');
});

test("refuses other hosts and origins", async () => {
  const project = await changedProject();
  const before = project.contents("baselines");
  const { send, accept, origin } = await serverOf(project);
  const replies = await Promise.all([
    send("/", { host: "other.invalid" }),
    send("/data", { origin: "http://other.invalid" }),
    send("/shots/theme/a.widgets.js", { "sec-fetch-site": "cross-site" }),
    accept(["theme/a"], {}),
    accept(["theme/a"], { origin: "null" }),
    accept(["theme/a"], { origin: `${origin}0` }),
    accept(["theme/a"], { origin: "http://other.invalid", host: "other.invalid" }),
  ]);
  assert.equal(
    replies.map(({ status }) => status),
    Array(7).fill(403),
  );
  assert.equal(project.contents("baselines"), before);
});

test("serves nothing but shots' files", async () => {
  const project = await changedProject({ "private/x.png": "private", "private/x.actual.png": "private" });
  project.write("themeshot-results/index.html", "private");
  symlinkSync(project.path("private"), project.path("themeshot-results/shots/link"));
  const { send } = await serverOf(project);
  const paths = [
    "/",
    "/shots/theme/a.diff.png",
    "/../private/x.png",
    "/baselines/..%2Fprivate/x.png",
    "/shots/../../private/x.actual.png",
    "/shots/link/x.actual.png",
    "/%",
  ];
  const replies = await Promise.all(paths.map((path) => send(path)));
  assert.equal(
    replies.map(({ status }) => status),
    [200, 200, 404, 404, 404, 400, 400],
  );
  assert.not(replies.some(({ text }) => text === "private"));
});

test("accepts only named shots of the run on show", async () => {
  const project = await changedProject();
  const before = project.contents("baselines");
  const { accept, send, origin } = await serverOf(project);
  assert.is((await accept([])).text, "no shot is named");
  assert.is((await accept(["*"])).text, 'the run has no shot "*"');
  assert.is((await send("/accept", { origin }, "{")).text, "the request is not valid JSON");
  project.write(GTKRC, themeText("#654321"));
  await project.run();
  assert.match((await accept(["theme/a"])).text, "the results have changed");
  assert.equal(project.contents("baselines"), before);
});

test("review with no results exits 2", async () => {
  const { code, stderr } = await new Project().command(["review"]);
  assert.equal(
    [code, stderr],
    [2, "error: there is no results.json in themeshot-results; `themeshot test` writes one\n"],
  );
});

test.run();
