import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CONTROL_SET, listing, RECORDED } from "../../../conformance/gtk3/drawing/sets.ts";
import { compareWithGtk, shoot, shootOne } from "../paint/support.ts";

const { theme, scenes } = CONTROL_SET;
const recorded = (name) => readFileSync(join(RECORDED, `${name}.txt`), "utf8");

for (const scene of scenes) {
  test(`the scene ${scene.name} has GTK's nodes, rectangles and pixels`, async () => {
    const shot = await shoot(theme, scene);
    assert.fixture(listing(shot.describe()), recorded(scene.name));
    const { share } = await compareWithGtk(shot, scene.name);
    assert.ok(share > 0.999, `${share} of the pixels agree`);
  });

  test(`the scene ${scene.name} has GTK's nodes and rectangles from right to left, in the backdrop`, async () => {
    const shot = await shoot(theme, scene, { direction: "rtl", backdrop: true });
    assert.fixture(listing(shot.describe()), recorded(`${scene.name}@rtl`));
  });
}

test("a level bar with too many blocks is refused", async () => {
  const error = await shootOne("", "GtkLevelBar", { mode: "discrete", "max-value": 5000 }).catch((thrown) => thrown);
  assert.is(error.message, "GtkLevelBar has 5000 blocks; the limit is 1000");
});

test.run();
