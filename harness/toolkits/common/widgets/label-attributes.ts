import type { Color } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { type FontField, parseFontDescription, parseFontField } from "../../../graphics/text/font-description.ts";
import type { FontDescription, TextSpan } from "../../../graphics/text/types.ts";
import { type Tag, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";

type Reader = (props: Properties) => Omit<TextSpan, "start" | "end">;

function color(props: Properties): Color {
  return parseColor(props.string("value") ?? "") ?? props.refuse("value", 'a colour such as "#3465a4"');
}

/** Takes a nickname, a C name or a number. */
function fontField(field: FontField): Reader {
  return (props) => {
    const word = (props.string("value") ?? "").replace(/^PANGO_[A-Z]+_/, "").replaceAll("_", "-");
    return { font: parseFontField(field, word) ?? props.refuse("value", `a Pango ${field}`) };
  };
}

function font(read: (props: Properties) => FontDescription): Reader {
  return (props) => ({ font: read(props) });
}

const READERS = {
  family: font((props) => ({ family: props.string("value") ?? "" })),
  style: fontField("style"),
  weight: fontField("weight"),
  variant: fontField("variant"),
  stretch: fontField("stretch"),
  size: font((props) => ({ size: props.int("value", 0) })),
  "absolute-size": font((props) => ({ size: props.int("value", 0), absolute: true })),
  "font-desc": font((props) => parseFontDescription(props.string("value") ?? "")),
  scale: (props) => ({ scale: props.double("value", 1) }),
  foreground: (props) => ({ foreground: color(props) }),
  background: (props) => ({ background: color(props) }),
  underline: (props) => ({ underline: props.flag("value", false) ? "single" : "none" }),
  "underline-color": (props) => ({ underlineColor: color(props) }),
  strikethrough: (props) => ({ strikethrough: props.flag("value", false) }),
  "strikethrough-color": (props) => ({ strikethroughColor: color(props) }),
} satisfies Record<string, Reader>;

/** GtkBuilder accepts these and drops them, or they do not show. */
const WITHOUT_EFFECT = ["language", "rise", "shape", "fallback", "letter-spacing", "gravity", "gravity-hint"] as const;
const NAMES = [...(Object.keys(READERS) as (keyof typeof READERS)[]), ...WITHOUT_EFFECT];

/** The UTF-16 index of a UTF-8 offset. */
function indexOfByte(text: string, offset: number): number {
  return Buffer.from(text).toString("utf8", 0, Math.max(0, offset)).length;
}

/** The spans that a label's `<attributes>` give its text. */
export function readAttributes(tags: readonly Tag[], text: string): TextSpan[] {
  return tagsIn(tags, "attributes").map(({ attributes, at }) => {
    const props = new Properties("<attribute>", { values: attributes }, at);
    const readers: Partial<Record<string, Reader>> = READERS;
    const effect = readers[props.choice("name", NAMES, "language")]?.(props);
    const end = props.double("end", -1);
    return {
      ...effect,
      start: indexOfByte(text, props.double("start", 0)),
      end: end < 0 ? text.length : indexOfByte(text, end),
    };
  });
}

/** The underlines that a label's `pattern` asks for. */
export function patternSpans(text: string, pattern: string): TextSpan[] {
  const characters = [...text];
  const indexOf = (count: number): number => characters.slice(0, count).join("").length;
  return [...pattern.slice(0, characters.length).matchAll(/_+/g)].map(({ 0: marks, index }) => ({
    start: indexOf(index),
    end: indexOf(index + marks.length),
    underline: "low",
  }));
}
