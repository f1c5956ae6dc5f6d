import { createServer } from "node:http";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readPicture } from "../../../harness/graphics/images/picture-file.ts";
import { hashPixels } from "../../../harness/graphics/raster/pixel-hash.ts";
import { Rasterizer } from "../../../harness/graphics/raster/rasterizer.ts";
import { ends, executable, sentSvg, sharedRasterizer, watchedBrowser } from "../../support/browser.ts";
import { dotPng, failureOf } from "../../support/project.ts";

function picture(body, width = 2, height = 1) {
  return {
    width,
    height,
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`,
  };
}

const RED = picture('<rect width="1" height="1" fill="#fe0102"/>');
const RED_PIXELS = [254, 1, 2, 255, 0, 0, 0, 0];

const pixelsOf = async (drawn, rasterizer = sharedRasterizer) => [...(await rasterizer.rasterize(drawn)).data];

test("exact colours", async () => {
  assert.equal(await pixelsOf(RED), RED_PIXELS);
});

test("an embedded image is there on the first draw", async () => {
  const image = `<image x="1" width="1" height="1" href="data:image/png;base64,${dotPng(3, 4, 5).toString("base64")}"/>`;
  assert.equal(await pixelsOf(picture(image)), [0, 0, 0, 0, 3, 4, 5, 255]);
});

test("pixels do not depend on the batch", async () => {
  const disc = (radius) =>
    picture(`<circle cx="9.3" cy="9.6" r="${radius}" fill="#38c" opacity="0.7"/>`, 19 + radius, 20);
  const alone = await pixelsOf(disc(7));
  const together = await Promise.all(Array.from({ length: 40 }, (_, index) => pixelsOf(disc((index % 9) + 1))));
  for (const index of [6, 15, 33]) assert.equal(together[index], alone);
});

test("pixels that the caller knows are not sent", async () => {
  const known = hashPixels(await sharedRasterizer.rasterize(RED));
  assert.equal(await sharedRasterizer.rasterizeUnlessKnown({ ...RED, known }), { hash: known, bitmap: undefined });
  assert.ok((await sharedRasterizer.rasterizeUnlessKnown({ ...picture(""), known })).bitmap);
});

test("the PNG holds the bitmap's pixels", async () => {
  const { bitmap, png } = await sharedRasterizer.rasterizeUnlessKnown(picture('<circle r="4" opacity="0.6"/>', 5, 3));
  assert.ok(new Set(bitmap.data).size > 2);
  assert.equal([...readPicture(png).data], [...bitmap.data]);
});

test("a picture larger than the kept canvas", async () => {
  const wide = picture('<rect x="1999" width="1" height="1" fill="#fe0102"/>', 2000);
  assert.equal((await pixelsOf(wide)).slice(-8), [0, 0, 0, 0, 254, 1, 2, 255]);
});

test("a bad picture fails alone", async () => {
  const [bad, good] = await Promise.all([failureOf(pixelsOf({ ...RED, svg: "<svg" })), pixelsOf(RED)]);
  assert.is(bad, "the browser cannot draw the picture: it is not a valid SVG");
  assert.equal(good, RED_PIXELS);
});

test("a picture runs no script and loads nothing", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(requests++)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const outside = `<image x="5" width="1" height="1" href="http://127.0.0.1:${server.address().port}/a.png"/>`;
  const script = '<script>document.querySelector("rect").remove()</script>';
  const pixels = await pixelsOf(picture(`<rect width="1" height="1" fill="#fe0102"/>${script}${outside}`));
  server.close();
  assert.equal([pixels, requests], [RED_PIXELS, 0]);
});

test("one browser from first use, restarted after a crash, gone after close", async () => {
  const { path, pids } = await watchedBrowser();
  const rasterizer = new Rasterizer({ browser: path });
  assert.equal(pids(), []);
  await Promise.all([pixelsOf(RED, rasterizer), pixelsOf(RED, rasterizer)]);
  assert.is(pids().length, 1);
  process.kill(pids()[0], "SIGKILL");
  assert.equal(await pixelsOf(RED, rasterizer), RED_PIXELS);
  await rasterizer.close();
  assert.equal(await Promise.all(pids().map(ends)), [true, true]);
});

test("a hung browser is replaced", async () => {
  const { path, pids } = await watchedBrowser();
  const rasterizer = new Rasterizer({ browser: path, timeoutMs: 2000 });
  await rasterizer.version();
  process.kill(pids()[0], "SIGSTOP");
  assert.equal(await pixelsOf(RED, rasterizer), RED_PIXELS);
  await rasterizer.close();
  assert.equal(await Promise.all(pids().map(ends)), [true, true]);
});

/** Stands in for a browser that goes down whenever it is given the picture `fatal`. */
function fragileBrowser(fatal, options = {}) {
  const draw = async (images) => {
    if (images.some((image) => fatal.test(sentSvg(image)))) throw new Error("Target closed");
    return images.map(() => [{ isKnown: true }]);
  };
  return new Rasterizer(options, async () => ({ version: "Fragile/1", draw, stop: async () => {} }));
}

test("a picture that kills the browser fails alone", async () => {
  const rasterizer = fragileBrowser(/poison/);
  const outcomes = [RED, picture("poison"), RED].map((each) => failureOf(rasterizer.rasterizeUnlessKnown(each)));
  assert.equal(await Promise.all(outcomes), [
    "it did not fail",
    "the browser crashed or hung twice on this picture (Target closed)",
    "it did not fail",
  ]);
});

test("batches that were sent ahead of such a picture, or behind it, are still drawn", async () => {
  const rasterizer = fragileBrowser(/poison/, { batchSize: 2 });
  const pictures = Array.from({ length: 12 }, (_, index) => (index === 3 ? picture("poison") : RED));
  const outcomes = await Promise.all(pictures.map((each) => failureOf(rasterizer.rasterizeUnlessKnown(each))));
  assert.equal(
    outcomes.map((outcome) => outcome === "it did not fail"),
    pictures.map((each) => each === RED),
  );
});

test("full batches are sent while the browser draws, and the rest when it is free", async () => {
  const answers = [];
  const draw = (images) => new Promise((resolve) => answers.push(() => resolve(images.map(() => [{ isKnown: true }]))));
  const rasterizer = new Rasterizer({ batchSize: 2 }, async () => ({ version: "Slow/1", draw, stop: async () => {} }));
  const drawn = Array.from({ length: 5 }, () => rasterizer.rasterizeUnlessKnown(RED));
  await new Promise(setImmediate);
  assert.is(answers.length, 2);
  for (const answer of answers) answer();
  await drawn[3];
  assert.is(answers.length, 3);
  answers[2]();
  await drawn[4];
});

test("a batch that is full by its pixels is sent ahead too, but a larger picture waits", async () => {
  const sent = [];
  const draw = (images) => new Promise(() => sent.push(images.length));
  const rasterizer = new Rasterizer({}, async () => ({ version: "Slow/1", draw, stop: async () => {} }));
  const drawn = [1500, 1500, 3000, 1500].map((side) => failureOf(rasterizer.rasterize(picture("", side, side))));
  await new Promise(setImmediate);
  assert.is(sent.length, 2);
  await rasterizer.close();
  await Promise.all(drawn);
});

test("a browser that always crashes is given up", async () => {
  const rasterizer = fragileBrowser(/svg/);
  const outcomes = await Promise.all(Array.from({ length: 9 }, () => failureOf(rasterizer.rasterizeUnlessKnown(RED))));
  assert.is(
    outcomes.at(-1),
    "the browser keeps crashing or hanging (Target closed); name another with THEMESHOT_BROWSER",
  );
});

test("close fails what still waits", async () => {
  const rasterizer = fragileBrowser(/poison/);
  const waiting = failureOf(rasterizer.rasterizeUnlessKnown(RED));
  await rasterizer.close();
  assert.is(await waiting, "the browser was closed");
});

const startFailure = (browser) => failureOf(new Rasterizer({ browser }).rasterize(RED));

test("a browser that is not there", async () => {
  assert.match(await startFailure("./no-such-browser"), /^the browser ".\/no-such-browser" is not an executable file/);
});

test("a forbidden sandbox names the setting", async () => {
  const browser = executable('echo "FATAL: No usable sandbox!" >&2; exit 1');
  assert.match(await startFailure(browser), "this host forbids its sandbox. Pass --no-sandbox");
});

test("a missing library is named", async () => {
  const browser = executable(
    'echo "chromium: error while loading shared libraries: libnss3.so: cannot open" >&2; exit 127',
  );
  assert.match(await startFailure(browser), "did not start: libnss3.so is missing");
});

test.run();
