import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodePixdata } from "../../../harness/graphics/images/formats/pixdata.ts";
import { decoderFor } from "../../../harness/graphics/images/formats/sniff.ts";
import { pixdataOf } from "../../toolkits/gtk3/theme/bundles.ts";

test("reads RGBA, and RGB whose rows are padded", () => {
  const rgba = pixdataOf([[1, 2, 3, 4, 5, 6, 7, 8]], 4);
  assert.is(decoderFor(rgba), decodePixdata);
  assert.equal([...decodePixdata(rgba).data], [1, 2, 3, 4, 5, 6, 7, 8]);
  const rgb = decodePixdata(
    pixdataOf(
      [
        [1, 2, 3, 0],
        [4, 5, 6, 0],
      ],
      3,
    ),
  );
  assert.equal([rgb.width, rgb.height, rgb.hasAlpha, ...rgb.data], [1, 2, false, 1, 2, 3, 255, 4, 5, 6, 255]);
});

test("refuses one that is cut short", () => {
  assert.throws(() => decodePixdata(pixdataOf([[1, 2, 3, 4]], 4).subarray(0, -1)), /cut short/);
});

test.run();
