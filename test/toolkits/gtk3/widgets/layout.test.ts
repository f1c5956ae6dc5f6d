import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Gtk3Renderer } from "../../../../harness/toolkits/gtk3/render/renderer.ts";
import { CASES, outline, RECORDED, SHEET } from "./cases.ts";

const recorded = JSON.parse(readFileSync(RECORDED, "utf8"));
const renderer = Gtk3Renderer.create();

for (const { scene, isMirrored } of CASES) {
  test(`${scene.name} has real GTK's nodes and rectangles`, async () => {
    const variant = { direction: isMirrored ? "rtl" : "ltr", backdrop: isMirrored };
    const shot = await (await renderer).render({ css: SHEET }, scene.scene, variant, scene.extras);
    for (const [part, text] of Object.entries(outline(shot.describe()))) {
      assert.equal(text.split("; "), recorded[scene.name][part].split("; "));
    }
  });
}

test.run();
