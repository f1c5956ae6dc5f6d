import { test } from "uvu";
import * as assert from "uvu/assert";
import { CASES } from "../../../conformance/gtk3/drawing/cases.ts";
import { painterSet } from "../../../conformance/gtk3/drawing/sets.ts";
import { MARGIN } from "../../../conformance/gtk3/drawing/theme.ts";
import { folderWith } from "../../../support/render.ts";
import { compareWithGtk, shoot } from "./support.ts";

/** The browser smooths a few pixels of a large curve differently from cairo. This many may be off, times the scale. */
const STRAY_PIXELS = 10;
const { theme, scenes } = painterSet(folderWith());

function wrongPixelsIn({ width, data }, [x, y, across, down], scale) {
  let count = 0;
  for (let row = (y - MARGIN) * scale; row < (y + down + MARGIN) * scale; row++) {
    for (let column = (x - MARGIN) * scale; column < (x + across + MARGIN) * scale; column++) {
      count += Number(data[(row * width + column) * 4 + 1] === 0);
    }
  }
  return count;
}

async function wrongCases(scene, scale, recorded) {
  const shot = await shoot(theme, scene, { scale });
  const { picture } = await compareWithGtk(shot, recorded);
  const { widgets } = shot.describe();
  return CASES[scene.name].declarations.filter((_, index) => {
    const { rect } = widgets.find(({ id }) => id === `${scene.name}-${index}`);
    return wrongPixelsIn(picture, rect, scale) > STRAY_PIXELS * scale;
  });
}

for (const scene of scenes) {
  test(`each case of ${scene.name} is drawn as GTK draws it`, async () => {
    assert.equal(await wrongCases(scene, 1, scene.name), []);
  });
}

test("at scale 2, shadows have GTK's coarser corners", async () => {
  assert.equal(
    await wrongCases(
      scenes.find(({ name }) => name === "shadows"),
      2,
      "shadows@2",
    ),
    [],
  );
});

test.run();
