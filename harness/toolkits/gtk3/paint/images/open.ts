import { rgba } from "../../../../base/color/color.ts";
import { div } from "../../../../base/geometry/numbers.ts";
import type { Style } from "../../css/style.ts";
import type { Image } from "../../css/values.ts";
import { loadSymbolic, type SymbolicColors } from "../../icons/symbolic.ts";
import { bitmapDrawing, NOTHING, transformed } from "../pixels/drawing.ts";
import { moving } from "../pixels/matrix.ts";
import type { PaintTarget } from "../target.ts";
import { crossFadePicture } from "./cross-fade.ts";
import { gtkGradientPicture } from "./gtk-gradient.ts";
import { linearPicture } from "./linear-gradient.ts";
import { bitmapPicture, colorPicture, NO_SIZE, type Picture } from "./picture.ts";
import { radialPicture } from "./radial-gradient.ts";

type ImageProperty = "background-image" | "border-image-source" | "-gtk-icon-source";

/** What GTK shows for an `image()` that has nothing to draw. */
const RED = rgba(1, 0, 0);

/** An icon keeps the size that the icon theme gives it, and stands in the middle. */
function iconPicture({ icons, canvas }: PaintTarget, style: Style, name: string, colors: SymbolicColors): Picture {
  const { scale } = canvas;
  return {
    ...NO_SIZE,
    ratio: 1,
    draw({ width, height }) {
      const size = Math.floor(Math.min(width, height));
      const bitmap = size > 0 ? icons.forImage(style, name, size, colors) : undefined;
      if (!bitmap) return NOTHING;
      const centred = moving((width - bitmap.width / scale) / 2, (height - bitmap.height / scale) / 2);
      return transformed(bitmapDrawing(bitmap, scale), centred);
    },
  };
}

/** Loads the image that a style has for `property`. Undefined when its file cannot be used. */
export function openImage(
  target: PaintTarget,
  style: Style,
  property: ImageProperty,
  image: Image,
): Picture | undefined {
  const { images, canvas } = target;
  const open = (part: Image | undefined): Picture | undefined => part && openImage(target, style, property, part);
  const from = style.originOf(property)?.at;
  switch (image.kind) {
    case "linear":
      return linearPicture(image);
    case "radial":
      return radialPicture(image);
    case "gtk-gradient":
      return gtkGradientPicture(image);
    case "url":
    case "recolor": {
      const own = images.load(image.file, from)?.bitmap;
      const fit = own && Math.max(own.width, own.height) * canvas.scale;
      const bitmap = own && image.kind === "recolor" ? loadSymbolic(images, image.file, image, fit, from) : own;
      return bitmap && bitmapPicture(canvas, bitmap);
    }
    case "icon":
      return iconPicture(target, style, image.name, image);
    case "scaled": {
      const picture = open(image.image);
      return (
        picture && { ...picture, width: div(picture.width, image.scale), height: div(picture.height, image.scale) }
      );
    }
    case "cross-fade":
      return crossFadePicture(open(image.start), open(image.end), image.progress);
    case "fallback":
      return (
        image.images.reduce<Picture | undefined>((found, each) => found ?? open(each), undefined) ??
        colorPicture(image.color ?? RED)
      );
  }
}
