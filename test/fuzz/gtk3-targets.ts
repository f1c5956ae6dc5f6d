import { readFileSync } from "node:fs";
import { join } from "node:path";
import { snapshotValues } from "../../harness/analysis/blame/dependencies.ts";
import { readBundle } from "../../harness/base/files/gresource.ts";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { decodeText } from "../../harness/base/files/text.ts";
import { decodePixdata } from "../../harness/graphics/images/formats/pixdata.ts";
import { readBuilder } from "../../harness/toolkits/common/builder/read.ts";
import { StyleNode } from "../../harness/toolkits/gtk3/css/node.ts";
import { Gtk3Renderer } from "../../harness/toolkits/gtk3/render/renderer.ts";
import { parseSettings } from "../../harness/toolkits/gtk3/theme/settings.ts";
import { generateSheets } from "../conformance/gtk3/sheets/generate.ts";
import { MemoryFiles, themeFor } from "../toolkits/gtk3/css/support.ts";
import { bundleOf, libraryOf, pixdataOf } from "../toolkits/gtk3/theme/bundles.ts";
import { checkSvg } from "./check-svg.ts";
import { phrases } from "./samples.ts";

function binary(...files) {
  return files.map((bytes) => ({ text: bytes.toString("latin1") }));
}

function computeAll(bytes) {
  const styles = themeFor(bytes).styles({ scale: 2 });
  const window = new StyleNode("window", ["background"]);
  const box = new StyleNode("box", ["a", "horizontal"], window);
  const leaves = ["label", "button", "label"].map((name) => new StyleNode(name, ["a", "b"], box));
  for (const node of [window, box, ...leaves]) styles.print(node);
}

const SCENES = [
  "gtk3/sheets/scene",
  "scenes/ranges",
  "scenes/notebooks",
  "scenes/entries",
  "scenes/list",
  "scenes/menu",
];

/** Draws one of the scenes. The first rule is made to match every node. */
async function drawWith(bytes) {
  const everywhere = Buffer.from(bytes.toString("latin1").replace(/^[^@{}]*\{/, "* {"), "latin1");
  const renderer = await Gtk3Renderer.create({ createFiles: () => new MemoryFiles({ "/theme/gtk.css": everywhere }) });
  const file = join(PACKAGE_ROOT, "test/conformance", `${SCENES[bytes.length % SCENES.length]}.ui`);
  const scene = { name: "scene", file, options: {}, objects: () => readBuilder(readFileSync(file), file, 3) };
  const shot = await renderer.render({ css: "/theme/gtk.css" }, scene);
  checkSvg(shot.svg);
  snapshotValues(shot);
}

const FILES = { "gtk.css": "label { color: red; }", "a.png": "pixels" };

export const GTK3_TARGETS = {
  css: {
    draws: true,
    samples: () => phrases(...Array.from({ length: 200 }, (_, seed) => generateSheets(seed)["part.css"])),
    feed: (bytes, inFull) => (inFull ? drawWith(bytes) : computeAll(bytes)),
  },
  gresource: {
    samples: () => binary(bundleOf(FILES), bundleOf(FILES, { compressed: true }), libraryOf(bundleOf(FILES))),
    feed(bytes) {
      for (const read of readBundle(bytes, "/theme/gtk.gresource").values()) read();
    },
  },
  pixdata: {
    samples: () => binary(pixdataOf([Array(40).fill(9), Array(40).fill(0)], 4), pixdataOf([Array(64).fill(7)], 3)),
    feed: decodePixdata,
  },
  "settings.ini": {
    samples: () => phrases("# Ours\n[Settings]\ngtk-font-name = Sans\\s9\ngtk_button_images=1\n[Other]\na = b\n"),
    feed: (bytes) => parseSettings(decodeText(bytes), "/theme/settings.ini", () => {}),
  },
};
