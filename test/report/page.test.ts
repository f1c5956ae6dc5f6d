import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { writeReports } from "../../harness/report/write.ts";
import { openBrowser, openPage } from "../support/page.ts";
import { GTKRC, Project, sceneModule, themeText, windowUi } from "../support/project.ts";
import { folderWith } from "../support/render.ts";
import { inWindow, widget } from "../toolkits/gtk2/lint/support.ts";
import { cause, NASTY, results, shot } from "./results.ts";

const ODD_SCENE = "&amp; @name #1 100%";

function pageOf(browser, run, folder = folderWith(), hash = "") {
  writeReports(run, { root: folder, out: folder });
  return openPage(browser, pathToFileURL(join(folder, "index.html")).href + hash);
}

/** The report of a run with two changed shots, a new one, and a hostile line in its theme. */
async function changedPage({ browser, run, out }, name = "theme/a") {
  const page = await pageOf(browser, run, out, `#${new URLSearchParams({ shot: name })}`);
  await page.shows(".inspector", "Point at a widget");
  return page;
}

const loadedPictures = (page) =>
  page.$$eval(".stage img", (images) => Promise.all(images.map((image) => image.decode().then(() => image.className))));

test.before(async (context) => {
  const project = await Project.recorded(
    {},
    { [GTKRC]: themeText(), "scenes/a.ts": sceneModule(), [`scenes/${ODD_SCENE}.ui`]: windowUi() },
  );
  project.write(GTKRC, themeText("#123456").replace('"#123456"', '"#123456" # </script><b>'));
  project.write("scenes/new.ui", windowUi());
  context.run = (await project.run()).results;
  context.out = project.path("themeshot-results");
  context.browser = await openBrowser();
});

test.after(({ browser }) => browser.close());

test("groups shots by cause, and shows each view from disk", async (context) => {
  const page = await changedPage(context);
  assert.equal(await page.texts(".group"), [
    "bg[NORMAL]gtkrc:2#808080 → #1234562",
    "NewThese shots have no baseline yet1",
  ]);
  const shown = [];
  for (const key of "12345") {
    await page.keyboard.press(key);
    shown.push(`${await page.texts(".views [aria-pressed=true]")}: ${await loadedPictures(page)}`);
  }
  const both = ["Side by side", "Slider", "Blend", "Blink"].map((view) => `${view}: expected,actual`);
  assert.equal(shown, [...both, "Diff: diff"]);
  assert.equal([await page.texts(".accept"), page.faults], [[], []]);
});

test("zooms by whole pixels, and a drag moves the slider", async (context) => {
  const page = await changedPage(context);
  for (const key of "2++") await page.keyboard.press(key);
  const box = await (await page.$("img.actual")).boundingBox();
  assert.is(box.width, 8 * context.run.shots.find(({ scene }) => scene === "a").size.width);
  assert.is(await page.$eval("img.actual", (image) => getComputedStyle(image).imageRendering), "pixelated");
  await page.mouse.move(box.x + 1, box.y + 5);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 4, box.y + 5);
  assert.is(await page.$eval(".over", (layer) => getComputedStyle(layer).clipPath), "inset(0px 0px 0px 25%)");
});

test("pointing shows a widget's path, values and lines", async (context) => {
  const page = await changedPage(context);
  await page.hover("img.actual");
  assert.equal(await page.texts(".path"), ["GtkWindow.GtkLabel"]);
  await page.keyboard.press("u");
  assert.equal(await page.texts(".blamed > div"), [
    "bg[NORMAL]#123456",
    'gtkrc:2bg[NORMAL] = "#123456" # </script><b>',
    'gtkrc:5class "GtkWidget" style "all"',
  ]);
});

test("pointing in a GTK 3 shot shows the node there, and then its parent", async ({ browser }) => {
  const css = (color) => `trough { min-height: 20px; }\nprogress { min-height: 20px;\nbackground-color: ${color}; }`;
  const bar = widget("GtkProgressBar", { fraction: 0.9 });
  const project = await Project.recorded({}, { "gtk-3.0/gtk.css": css("red"), "scenes/a.ui": inWindow(bar) });
  project.write("gtk-3.0/gtk.css", css("blue"));
  const run = (await project.run()).results;
  const page = await changedPage({ browser, run, out: project.path("themeshot-results") }, run.shots[0].name);
  await page.hover("img.actual");
  assert.equal(await page.texts(".subject strong, .blamed .key"), ["progress", "background-color"]);
  await page.keyboard.press("u");
  assert.equal(await page.texts(".subject strong"), ["trough"]);
});

test("a file's odd name stays text, and its pictures load", async (context) => {
  const page = await changedPage(context, `theme/${ODD_SCENE}`);
  assert.equal(
    [await page.texts(".name"), await loadedPictures(page)],
    [[`theme/${ODD_SCENE}`], ["expected", "actual"]],
  );
});

test("hostile text stays text", async ({ browser }) => {
  const causes = [cause({ file: NASTY, property: NASTY, after: "<!--<script>", source: NASTY })];
  const diagnostics = [{ rule: "x", severity: "error", message: NASTY }];
  const page = await pageOf(browser, results([shot("T/a", "changed", { causes })], diagnostics));
  assert.equal(await page.texts(".cause strong, .source, ul.messages p"), [NASTY, NASTY, NASTY]);
  assert.equal([await page.texts("img"), page.faults], [[], []]);
});

test("variants fold into one row, and keys reach them", async ({ browser }) => {
  const names = ["T/a", "T/a@rtl", "T-dark/a", "T/b"];
  const page = await pageOf(browser, results(names.map((name) => shot(name, "changed", { causes: [cause()] }))));
  assert.equal(await page.texts(".shot .line:not(.faint)"), ["a+ 2 variants", "b"]);
  assert.equal(await page.texts(".variants button, .count"), ["4", "T", "T@rtl", "T-dark"]);
  const visited = [];
  for (const key of "llhj") {
    await page.keyboard.press(key);
    visited.push(...(await page.texts(".name")));
  }
  assert.equal(visited, ["T/a@rtl", "T-dark/a", "T/a@rtl", "T/b"]);
});

test("5,000 shots are few elements, and keys and filters reach them all", async ({ browser }) => {
  const shots = Array.from({ length: 5000 }, (_, index) =>
    shot(`T${index % 2}/s${index}`, "changed", { causes: [cause({ line: 1 + Math.floor(index / 2500) })] }),
  );
  const page = await pageOf(browser, results([...shots, shot("T0/fine", "passed")]));
  for (const key of "njjk") await page.keyboard.press(key);
  await page.shows(".shot[aria-selected=true]", "s2501");
  assert.ok((await page.$$(".row")).length < 50);
  await page.keyboard.press("/");
  await page.keyboard.type("gtkrc:2 s499");
  await page.select("select", "T1");
  assert.equal(await page.texts(".count"), ["5"]);
  await page.$eval("[type=search]", (input) => input.select());
  await page.keyboard.press("Backspace");
  await page.select("select", "");
  await page.click(".chip.passed");
  await page.click(".chip.changed");
  assert.equal(await page.texts(".name"), ["T0/fine"]);
});

test("follows the system's scheme, and T turns it over", async ({ browser }) => {
  const page = await pageOf(browser, results([]));
  const background = () => page.$eval("html", (root) => getComputedStyle(root).backgroundColor);
  await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
  assert.is(await background(), "rgb(24, 25, 29)");
  await page.keyboard.press("t");
  assert.is(await background(), "rgb(255, 255, 255)");
});

test.run();
