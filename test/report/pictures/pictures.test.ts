import { test } from "uvu";
import * as assert from "uvu/assert";
import { contains, rect } from "../../../harness/base/geometry/rect.ts";
import { createBitmap, pasteBitmap } from "../../../harness/graphics/images/bitmap.ts";
import { beforeAndAfter } from "../../../harness/report/pictures/before-and-after.ts";
import { causePictures } from "../../../harness/report/pictures/cause-pictures.ts";
import { findCrop } from "../../../harness/report/pictures/crop.ts";
import { decodeRecorded } from "../../../harness/runner/baselines/decode.ts";
import { Output } from "../../../harness/runner/results/output.ts";
import { GTKRC, Project, sceneModule, themeText } from "../../support/project.ts";

function filled(width, height, value) {
  const bitmap = createBitmap(width, height);
  bitmap.data.fill(value);
  return bitmap;
}

function withSpots(...boxes) {
  const bitmap = filled(1000, 800, 255);
  for (const box of boxes) pasteBitmap(bitmap, filled(box.width, box.height, 9), box);
  return bitmap;
}

const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 4)];

test("the crop is the change with a margin, inside the picture", () => {
  assert.equal(findCrop(withSpots(), withSpots(rect(100, 200, 10, 5))), rect(84, 184, 42, 37));
  assert.equal(findCrop(withSpots(), withSpots(rect(999, 0, 1, 1))), rect(983, 0, 17, 17));
});

test("of changes that lie far apart it takes the larger, or the preferred one", () => {
  const [small, large] = [rect(10, 10, 4, 4), rect(900, 700, 40, 40)];
  assert.ok(contains(findCrop(withSpots(), withSpots(small, large)), large));
  assert.equal(findCrop(withSpots(), withSpots(small, large), [rect(0, 0, 50, 50)]), rect(0, 0, 30, 30));
});

test("where only the size changed, it shows the edge, and the smaller picture ends there", () => {
  const [before, after] = [filled(100, 2, 1), filled(101, 2, 1)];
  const crop = findCrop(before, after);
  assert.equal(crop, rect(84, 0, 17, 2));
  const picture = beforeAndAfter(before, after, crop);
  assert.equal([picture.width, picture.height], [2 * 68 + 12, 7 + 8]);
  assert.equal(
    [63, 64, 147].map((x) => pixelAt(picture, x, 7)[0]),
    [1, 0, 1],
  );
});

test("each cause gets a picture of its own widgets, before on the left", async () => {
  const scene = sceneModule().replace("window({}", "window({ borderWidth: 150 }");
  const project = await Project.recorded({}, { [GTKRC]: themeText(), "scenes/a.ts": scene });
  project.write(GTKRC, themeText("#123456", 'fg[NORMAL] = "#ff0000"'));
  const pictures = causePictures((await project.run()).results, new Output(project.path("themeshot-results")));
  const byCause = Object.fromEntries(pictures.map(({ cause, png }) => [cause.property, decodeRecorded(png)]));
  const [ground, text] = [byCause["bg[NORMAL]"], byCause["fg[NORMAL]"]];
  assert.equal(
    [0, ground.width - 1].map((x) => pixelAt(ground, x, 7)),
    [
      [128, 128, 128, 255],
      [0x12, 0x34, 0x56, 255],
    ],
  );
  assert.ok(text.height < ground.height);
  assert.ok(text.data.some((red, at) => at % 4 === 0 && at > 4 * 7 * text.width && red > 200));
});

test.run();
