import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatSinglePage, ROOM } from "../../harness/report/single-page.ts";
import { Output } from "../../harness/runner/results/output.ts";
import { openBrowser, openPage } from "../support/page.ts";
import { GTKRC, NO_SPECIMENS, Project, themeText, windowUi } from "../support/project.ts";
import { folderWith } from "../support/render.ts";
import { cause, NASTY, results, shot } from "./results.ts";

const SCREENS = { desktop: { width: 1440, height: 860 }, phone: { width: 390, height: 800, isMobile: true } };

/** Opens the text as the only file in a folder. */
async function alone(browser, html, prepare = () => undefined) {
  const page = await openPage(browser, "about:blank");
  await prepare(page);
  await page.goto(pathToFileURL(join(folderWith({ "report.html": html }), "report.html")).href);
  return page;
}

const dataOf = (html) => JSON.parse(html.match(/id="data">(.*?)<\/script>/)[1]);

/** A run whose shots each have one picture of that many bytes. */
function runWith(shots, bytes) {
  const files = shots.map(({ name }) => [`shots/${name}.actual.png`, randomBytes(bytes)]);
  const run = results(shots.map((each) => ({ ...each, pictures: { actual: "x" } })));
  return [run, new Output(folderWith(Object.fromEntries(files))), []];
}

test.before(async (context) => {
  context.project = await Project.recorded({ ...NO_SPECIMENS, "scenes/a.ui": windowUi(1200, 700) });
  context.project.write(GTKRC, themeText("#123456"));
  await context.project.command(["test"]);
  context.html = context.project.read("themeshot-results/report.html");
  context.browser = await openBrowser();
});

test.after(({ browser }) => browser.close());

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test(`alone in a folder, it shows whole pictures and their widgets on a ${screen}`, async ({ browser, html }) => {
    const page = await alone(browser, html, (blank) => blank.setViewport(viewport));
    const widths = await page.$$eval(".stage img", (images) =>
      Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
    );
    assert.equal(widths, [1200, 1200]);
    await page.shows(".zoom", "Fit");
    const overflowing = await page.$$eval(
      "html, .viewport",
      (boxes) =>
        boxes.filter(
          (box) => box.scrollWidth > box.clientWidth || (box.className && box.scrollHeight > box.clientHeight),
        ).length,
    );
    assert.equal([overflowing, await page.evaluate(() => innerWidth)], [0, viewport.width]);
    await page.hover("img.actual");
    await page.shows(".blamed", "#123456");
    assert.equal([await page.texts("#fallback"), page.faults], [[], []]);
  });
}

test("on a phone, a long heading wraps", async ({ browser }) => {
  const [run, ...rest] = runWith([shot("T/a", "new")], 1);
  const html = formatSinglePage({ ...run, against: "origin/main" }, ...rest);
  const page = await alone(browser, html, (blank) => blank.setViewport(SCREENS.phone));
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), SCREENS.phone.width);
});

test("without scripts, it shows each cause and its picture", async ({ browser, html }) => {
  const page = await alone(browser, html, (blank) => blank.setJavaScriptEnabled(false));
  assert.match((await page.texts("#fallback"))[0], "gtk-2.0/gtkrc:2 bg[NORMAL] #808080 → #123456");
  assert.is(await page.$eval("#fallback img", (image) => image.naturalHeight), 251);
});

test("hostile text stays text where no script runs", () => {
  const picture = { cause: cause({ after: NASTY }), png: Buffer.alloc(0) };
  assert.not.match(formatSinglePage(results([]), new Output(folderWith()), [picture]), "<img src=x");
});

test("it stays under 15 MB, keeps every cause, drops variants first, and says so", async ({ browser }) => {
  const changed = (name, line, pixels) => shot(name, "changed", { pixels, causes: [cause({ line })] });
  const wide = Array.from({ length: 10 }, (_, at) =>
    ["", "@rtl"].map((twin) => changed(`T/s${at}${twin}`, 1, 100 + at)),
  );
  const html = formatSinglePage(...runWith([...wide.flat(), changed("T/small", 2, 1)], 900_000));
  assert.ok(Buffer.byteLength(html) < 15_000_000);
  const kept = ["T/s9", "T/small", ...[8, 7, 6, 5, 4, 3, 2, 1, 0].map((at) => `T/s${at}`), "T/s9@rtl"];
  assert.equal(Object.keys(dataOf(html).embedded.shots), kept);
  const page = await alone(browser, html);
  await page.shows(".banner", "leaves out the pictures of the 9 least telling shots");
  for (const key of "jl") await page.keyboard.press(key);
  await page.shows(".empty", "no room");
});

test("the list and the messages have bounds too", () => {
  const [run, output] = runWith([shot("T/a", "new"), shot("T/b", "new")], 1);
  const diagnostics = ["warning", "error"].map((severity) => ({ rule: "r", severity, message: "m" }));
  const html = formatSinglePage({ ...run, diagnostics }, output, [], { ...ROOM, list: 150, messages: 60 });
  const { results: shown, embedded } = dataOf(html);
  assert.equal([shown.shots.length, shown.diagnostics], [1, [diagnostics[1]]]);
  assert.match(embedded.omission, "1 least telling shot and 1 message");
});

test("the next run removes it with the causes' pictures, and a passing one says that all is well", async ({
  browser,
  project,
}) => {
  const reports = () => project.list("themeshot-results").filter((name) => /^(report|cause)/.test(name));
  assert.equal(reports(), ["cause-1.png", "report.html"]);
  await project.command(["update"]);
  assert.equal(reports(), []);
  await project.command(["test"]);
  const page = await alone(browser, project.read("themeshot-results/report.html"));
  await page.shows(".empty", "There is nothing to look at. 2 shots: 2 passed.");
});

test.run();
