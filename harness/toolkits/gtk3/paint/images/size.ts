import type { Size } from "../../../../base/geometry/rect.ts";
import { type BackgroundSize, resolveLength } from "../../css/values.ts";
import type { Picture } from "./picture.ts";

function fit(ratio: number, room: Size, how: "cover" | "contain"): Size {
  if (ratio === 0) return { width: room.width, height: room.height };
  const isNarrower = ratio <= room.width / room.height;
  return isNarrower === (how === "cover")
    ? { width: room.width, height: room.width / ratio }
    : { width: room.height * ratio, height: room.height };
}

/** A picture's size where none, one or both of its sides are given. What nothing else decides is taken from `room`. */
export function concreteSize(picture: Picture, room: Size, width?: number, height?: number): Size {
  const { ratio } = picture;
  if (width === undefined && height === undefined) {
    if (picture.width === 0 && picture.height === 0) return fit(ratio, room, "contain");
    return concreteSize(picture, room, picture.width || undefined, picture.height || undefined);
  }
  return {
    width: width ?? (ratio ? (height ?? 0) * ratio : picture.width || room.width),
    height: height ?? (ratio ? (width ?? 0) / ratio : picture.height || room.height),
  };
}

export function backgroundSize(picture: Picture, size: BackgroundSize, room: Size): Size {
  if (typeof size === "string") return fit(picture.ratio, room, size);
  const [width, height] = [size.x && resolveLength(size.x, room.width), size.y && resolveLength(size.y, room.height)];
  return concreteSize(picture, room, width, height);
}
