// Seeded random labels: fonts, markup, scripts, wrapping and ellipses.
import { label, scene, vbox, window } from "../../../harness/app/index.ts";
import { compare, figures } from "../compare.ts";
import { Dice } from "../random-trees/dice.ts";

const WORDS =
  "The quick fox, AVATAR office well-known (x) 12.5% internationalization don't naïve שלום مرحبا Привет → ✓".split(" ");
const FAMILIES = ["Sans", "Serif", "Monospace", "Cantarell", "DejaVu Sans Condensed", "Nothing,Times"];
const STYLES = ["", "", "Bold", "Italic", "Bold Oblique", "Light", "Semi-Bold", "Condensed"];
const SIZES = ["8", "9", "10", "10.5", "11", "13px", "16"];
const TAGS = ["b", "i", "u", "s", "tt", "big", "small"];
const LABELS_IN_SCENE = 12;

function randomLabel(dice) {
  const word = () => {
    const [text, tag] = [dice.pick(WORDS), dice.pick(TAGS)];
    return dice.pick([text, text, text, `<${tag}>${text}</${tag}>`]);
  };
  const font = [FAMILIES, STYLES, SIZES].map((choices) => dice.pick(choices)).join(" ");
  return label({
    markup: `<span font="${font}">${dice.some(1, 14, word).join(" ")}</span>`,
    justify: dice.pick(["left", "right", "center", "fill"]),
    xalign: dice.pick([0, 0.3, 0.5, 1]),
    ...dice.maybe(0.5, { wrap: true, wrapMode: dice.pick(["word", "char", "word-char"]) }),
    ...dice.maybe(0.2, { ellipsize: dice.pick(["start", "middle", "end"]) }),
    ...dice.maybe(0.3, { widthChars: dice.int(12, 40) }),
    ...dice.maybe(0.2, { widthRequest: dice.int(90, 300) }),
  });
}

export default async function text({ quick }) {
  const rows = [];
  for (const rtl of [false, true]) {
    const scenes = Array.from({ length: quick ? 3 : 25 }, (_, index) => {
      const seed = 2 * index + Number(rtl);
      const dice = new Dice(seed);
      const labels = Array.from({ length: LABELS_IN_SCENE }, () => randomLabel(dice));
      return { name: `labels-${seed}`, scene: scene(window({}, vbox({}, ...labels))) };
    });
    rows.push(...(await compare({ theme: "Raleigh", scenes, rtl })));
  }
  return figures("random labels", rows, { layout: 0.995, paints: 0.99, pixels: 0.99 });
}
