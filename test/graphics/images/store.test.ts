import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Files } from "../../../harness/base/files/files.ts";
import { ImageStore } from "../../../harness/graphics/images/store.ts";
import { FIXTURES, fixture, loadBytes } from "./support.ts";

const svg = (content, prolog = "") =>
  `${prolog}<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">${content}</svg>`;
const isBlank = ({ image }) => image.bitmap.data.every((byte) => byte === 0);

async function complaint(bytes) {
  const { image, diagnostics } = await loadBytes(bytes);
  assert.is(image, undefined);
  return diagnostics.join("\n");
}

test("a PNG needs one pass", async () => {
  assert.is((await loadBytes(fixture("rgb-8.png"))).passes, 1);
});

test("a JPEG needs a second pass, but only once", async () => {
  const store = new ImageStore();
  assert.is((await loadBytes(fixture("photo.jpg"), { store })).passes, 2);
  assert.is((await loadBytes(fixture("photo.jpg"), { store })).passes, 1);
});

test("equal files share their pixels and their hash", async () => {
  const store = new ImageStore();
  const load = async (name) => (await loadBytes(fixture(name), { store })).image;
  const [first, second, other] = [await load("rgb-8.png"), await load("rgb-8.png"), await load("rgba-8.png")];
  assert.is(first.bitmap, second.bitmap);
  assert.is(first.hash, second.hash);
  assert.is.not(first.hash, other.hash);
});

test("reads a file once for each snapshot", () => {
  const [store, path, theme] = [new ImageStore(), join(FIXTURES, "rgb-8.png"), {}];
  const reads = [theme, theme, {}].map((snapshot) => {
    const files = new Files();
    store.source(files, assert.unreachable, snapshot).load(path);
    return files.touched.size;
  });
  assert.equal(reads, [1, 0, 1]);
});

test("reports a missing file at the line that named it", () => {
  const [found, at] = [[], { file: "gtkrc", line: 3, column: 5 }];
  new ImageStore().source(new Files(), (diagnostic) => found.push(diagnostic)).load(join(FIXTURES, "gone.png"), at);
  assert.equal(found, [
    { rule: "missing-image", severity: "warning", message: 'the image "gone.png" cannot be read', at },
  ]);
});

test("names a Git LFS pointer", async () => {
  assert.is(
    await complaint("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n"),
    'error git-lfs-pointer: the image "image" is a Git LFS pointer, not an image; run `git lfs pull`',
  );
});

test("names an empty or unknown file", async () => {
  assert.is(await complaint(""), 'warning unknown-image-format: the image "image" is empty');
  assert.match(await complaint("II*\0"), "is not a PNG, XPM, XBM, BMP, GIF, JPEG or SVG file");
});

test("names a corrupt file", async () => {
  assert.match(await complaint(fixture("rgb-8.png").subarray(0, 90)), "is a corrupt PNG file: it is cut short");
  assert.match(await complaint(fixture("photo.jpg").subarray(0, 90)), "is a corrupt JPEG file");
  assert.match(await complaint("<svg><g></svg>"), "is a corrupt SVG file: it is not well-formed XML");
});

test("draws an SVG to fit a square", async () => {
  const { width, height } = (await loadBytes(fixture("badge.svg"), { fit: 16 })).image.bitmap;
  assert.equal([width, height], [16, 12]);
});

test("reads a compressed SVG", async () => {
  assert.is((await loadBytes(gzipSync(fixture("badge.svg")))).image.bitmap.width, 8);
});

test("leaves out an SVG's text, and says so", async () => {
  const result = await loadBytes(svg('<text y="4" font-size="9">M</text>'));
  assert.ok(isBlank(result));
  assert.match(result.diagnostics[0], 'warning unsupported-svg: the image "image" is drawn without its text');
});

test("an SVG loads no other file", async () => {
  const result = await loadBytes(
    svg(`<image width="4" height="4" href="${pathToFileURL(join(FIXTURES, "rgb-8.png"))}"/>`),
  );
  assert.ok(isBlank(result));
  assert.match(result.diagnostics[0], "without its references to other files");
});

test("an SVG shows a PNG that it holds", async () => {
  const url = `data:image/png;base64,${fixture("rgb-8.png").toString("base64")}`;
  assert.not(isBlank(await loadBytes(svg(`<image width="4" height="4" href="${url}"/>`))));
});

test("expands an SVG's plain entities", async () => {
  const { image } = await loadBytes(
    svg('<rect width="4" height="4" fill="&ink;"/>', '<!DOCTYPE svg [<!ENTITY ink "#f00">]>'),
  );
  assert.equal([...image.bitmap.data.subarray(0, 4)], [255, 0, 0, 255]);
});

test("refuses entities that nest or name a file", async () => {
  for (const entity of ['<!ENTITY a "x"><!ENTITY b "&a;&a;">', '<!ENTITY b SYSTEM "badge.svg">']) {
    assert.match(
      await complaint(svg("<desc>&b;</desc>", `<!DOCTYPE svg [${entity}]>`)),
      "it declares an entity that is more",
    );
  }
});

test("a CMYK JPEG has the colours that gdk-pixbuf gives it", async () => {
  const { data } = (await loadBytes(fixture("cmyk.jpg"))).image.bitmap;
  assert.equal([...data.subarray(0, 4), ...data.subarray(60, 64)], [215, 6, 41, 255, 22, 104, 30, 255]);
});

test.run();
