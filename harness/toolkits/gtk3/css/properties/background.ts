import {
  constant,
  inAnyOrder,
  joined,
  type SheetReader,
  type Specified,
  separatedByCommas,
  tryKeyword,
} from "../specified.ts";
import { AREAS, type BackgroundSize, type Repeat } from "../values.ts";
import { asColor, parseColor, TRANSPARENT } from "./color.ts";
import { NO_IMAGE, tryImage } from "./image.ts";
import { TOP_LEFT, tryPosition } from "./position.ts";
import { compute, readQuantity, tryQuantity } from "./quantity.ts";

const SIZE = { length: true, percent: true, positive: true };
const REPEATS = ["no-repeat", "repeat", "round", "space"] as const;
const tryArea = tryKeyword(AREAS);

export function parseBackgroundSize(reader: SheetReader): Specified<BackgroundSize> {
  const word = reader.acceptAny(["cover", "contain"]);
  if (word) return constant(word);
  const across = reader.accept("auto") ? undefined : readQuantity(reader, SIZE);
  const down = reader.accept("auto") ? undefined : tryQuantity(reader, SIZE);
  return (scope) => {
    const [x, y] = [across && compute(across, scope), down && compute(down, scope)];
    return { value: { x: x?.value, y: y?.value }, text: `${x?.text ?? "auto"}${y ? ` ${y.text}` : ""}` };
  };
}

export function repeat(x: Repeat["x"], y: Repeat["y"] = x): Specified<Repeat> {
  if (x === "repeat" && y === "no-repeat") return constant({ x, y }, "repeat-x");
  if (x === "no-repeat" && y === "repeat") return constant({ x, y }, "repeat-y");
  return constant({ x, y }, x === y ? x : `${x} ${y}`);
}

export function tryBackgroundRepeat(reader: SheetReader): Specified<Repeat> | undefined {
  if (reader.accept("repeat-x")) return repeat("repeat", "no-repeat");
  if (reader.accept("repeat-y")) return repeat("no-repeat", "repeat");
  const x = reader.acceptAny(REPEATS);
  return x && repeat(x, reader.acceptAny(REPEATS));
}

/**
 * The `background` shorthand: image, position, size, repeat, clip, origin and colour.
 * After an error in a position, a size or the colour, GTK reads on and keeps the rest.
 */
export function parseBackground(reader: SheetReader): (Specified | undefined)[] {
  let color: Specified | undefined;
  const readColorOnce = (): Specified | undefined => {
    if (color) return undefined;
    color = reader.attempt(parseColor) ?? asColor({ kind: "literal", color: TRANSPARENT });
    return color;
  };
  const readPlace = (): { position: Specified; size: Specified | undefined } | undefined => {
    const position = reader.attempt(tryPosition);
    return position && { position, size: reader.accept("/") ? reader.attempt(parseBackgroundSize) : undefined };
  };
  const parts = {
    image: tryImage,
    place: readPlace,
    repeat: tryBackgroundRepeat,
    origin: tryArea,
    clip: tryArea,
    color: readColorOnce,
  };
  const layers = separatedByCommas(reader, () => inAnyOrder(reader, parts));
  const each = (pick: (layer: (typeof layers)[number]) => Specified): Specified => joined(layers.map(pick));
  return [
    each(({ image }) => image ?? NO_IMAGE),
    each(({ place }) => place?.position ?? TOP_LEFT),
    each(({ place }) => place?.size ?? constant({ x: undefined, y: undefined }, "auto")),
    each((layer) => layer.repeat ?? repeat("repeat")),
    each(({ clip, origin }) => clip ?? origin ?? constant("border-box")),
    each(({ origin }) => origin ?? constant("padding-box")),
    color,
  ];
}
