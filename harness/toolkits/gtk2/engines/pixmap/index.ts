import type { Engine } from "../engine.ts";
import { drawWithRules } from "./draw.ts";
import { loadPicture } from "./picture.ts";
import { imageOption } from "./rule.ts";

const image = imageOption();

/** Draws each call with the first `image` block that applies to it. */
export const pixmap: Engine = {
  name: "pixmap",
  options: [image],
  draw: drawWithRules({ image, picture: loadPicture }),
};
