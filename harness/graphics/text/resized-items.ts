import { remember } from "../../base/cache/remember.ts";
import { characterAt } from "./characters.ts";
import type { Font } from "./font.ts";
import { type Item, type Source, spansAt, splitRange } from "./items.ts";
import type { TextSpan } from "./types.ts";

/** For a superscript or subscript that has no text before it to take its measures from. */
const DEFAULT_SCALE = 1 / 1.2;
const DEFAULT_SHIFT = 5000;
const DEFAULT_SMALL_CAPS_SCALE = 0.8;

function placement(position: TextSpan["position"], before: Font | undefined): { scale: number; rise: number } {
  const name = position === "superscript" ? "SUPERSCRIPT" : "SUBSCRIPT";
  const size = before?.metric(`${name}_EM_Y_SIZE`);
  const shift = before?.metric(`${name}_EM_Y_OFFSET`) || DEFAULT_SHIFT;
  return {
    scale: before && size ? size / before.size : DEFAULT_SCALE,
    rise: position === "superscript" ? shift : -shift,
  };
}

/** Shrinks and shifts the superscripts and subscripts among a paragraph's items. */
export function applyPositions({ spans, chooser }: Source, items: readonly Item[]): Item[] {
  const positioned = spans.filter(({ position }) => position);
  const placements = new Map<TextSpan, ReturnType<typeof placement>>();
  let before: Font | undefined;
  return items.map((item) => {
    let [scale, rise] = [1, item.rise];
    for (const span of spansAt(positioned, item.start)) {
      const placed = remember(placements, span, () => placement(span.position, before));
      scale *= placed.scale;
      rise += placed.rise;
    }
    before = scale === 1 ? item.font : chooser.scaled(item.font, scale);
    return { ...item, font: before, rise };
  });
}

/** The OpenType features of each variant, and the letters that become small capitals when a font lacks them. */
const VARIANTS: Record<string, { features: string[]; shrinks: RegExp }> = {
  "small-caps": { features: ["smcp"], shrinks: /\p{Ll}/u },
  "petite-caps": { features: ["pcap"], shrinks: /\p{Ll}/u },
  "all-small-caps": { features: ["smcp", "c2sc"], shrinks: /[\p{Ll}\p{Lu}]/u },
  "all-petite-caps": { features: ["pcap", "c2pc"], shrinks: /[\p{Ll}\p{Lu}]/u },
  unicase: { features: ["unic"], shrinks: /\p{Lu}/u },
};

export function emulateSmallCaps({ text, chooser }: Source, item: Item): Item[] {
  const variant = VARIANTS[item.description.variant ?? ""];
  if (!variant) return [item];
  const { font } = item;
  if (variant.features.every((tag) => font.hasFeature(tag))) return [{ ...item, features: variant.features }];
  const small = chooser.scaled(font, font.metric("X_HEIGHT") / font.metric("CAP_HEIGHT") || DEFAULT_SMALL_CAPS_SCALE);
  // A space goes with the text before it.
  const shrinks = (index: number): boolean => {
    let letter = index;
    while (letter >= item.start && text[letter] === " ") letter--;
    return letter < item.start || variant.shrinks.test(characterAt(text, letter));
  };
  return splitRange(item, (index) => text[index] !== " " && shrinks(index) !== shrinks(index - 1)).map((part) =>
    shrinks(part.start) ? { ...item, ...part, font: small, uppercase: true } : { ...item, ...part },
  );
}
