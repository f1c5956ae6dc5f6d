import type { Position, Report } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { MarkupError, type MarkupToken, tokenizeMarkup } from "./markup-syntax.ts";
import { type Effect, readSpan, SIZE_STEP } from "./span-attributes.ts";
import type { Range, StyledText, TextSpan } from "./types.ts";

export interface MarkupOptions {
  /** Whether `_x` underlines x. */
  readonly mnemonic?: boolean;
  /** What `<a href="…">` does to its text. Without it, links are not allowed. */
  readonly link?: () => Effect;
  readonly report?: Report;
  /** Where the markup was written. */
  readonly at?: Position | undefined;
}

export interface Markup extends StyledText {
  readonly links: readonly Range[];
  /** When false, `text` is the source as it stands. */
  readonly valid: boolean;
}

/** What `<big>` and `<small>` count from: a size in Pango units or else a scale, and the steps taken so far. */
interface Sizing {
  readonly size?: number;
  readonly scale: number;
  readonly steps: number;
}

interface OpenTag {
  readonly name: string;
  readonly sizing: Sizing;
  readonly span: Omit<TextSpan, "end"> & { end: number };
}

const TAGS = new Map<string, Effect>(
  Object.entries({
    markup: {},
    b: { font: { weight: 700 } },
    i: { font: { style: "italic" } },
    tt: { font: { family: "Monospace" } },
    u: { underline: "single" },
    s: { strikethrough: true },
    big: { steps: 1 },
    small: { steps: -1 },
    sub: { position: "subscript" },
    sup: { position: "superscript" },
  } as const),
);

/** Takes the underscores out: `_x` is an underlined x, and `__` is an underscore. */
export function parseMnemonic(source: string): StyledText {
  const spans: TextSpan[] = [];
  let removed = 0;
  const text = source.replace(/_(.)/gsu, (_, character: string, index: number) => {
    const start = index - removed++;
    if (character !== "_") spans.push({ start, end: start + character.length, underline: "low" });
    return character;
  });
  return { text, spans };
}

function effectOf({ name, attributes }: MarkupToken & { kind: "open" }, { link, report, at }: MarkupOptions): Effect {
  if (name === "span")
    return readSpan(attributes, (attribute) => {
      const message = `The markup attribute "${attribute}" is not drawn`;
      report?.({ rule: "unsupported-markup", severity: "warning", message, at });
    });
  if (name === "a" && link) {
    if (!attributes.some(([key]) => key === "href")) throw new MarkupError('<a> needs an "href"');
    const stray = attributes.find(([key]) => key !== "href" && key !== "title");
    if (stray) throw new MarkupError(`<a> has no attribute "${stray[0]}"; it takes href and title`);
    return link();
  }
  const effect = TAGS.get(name);
  if (!effect) throw new MarkupError(`<${name}> is not a tag; the tags are span, ${[...TAGS.keys()].join(", ")}`);
  if (attributes.length > 0) throw new MarkupError(`<${name}> takes no attributes`);
  return effect;
}

function openTag(
  name: string,
  { steps = 0, ...effect }: Effect,
  start: number,
  outer: Sizing = { scale: 1, steps: 0 },
): OpenTag {
  const span = { ...effect, start, end: start };
  if (effect.scale !== undefined) return { name, span, sizing: { scale: effect.scale, steps: 0 } };
  const base = effect.font?.size === undefined ? outer : { size: effect.font.size, scale: 1, steps: 0 };
  const sizing = { ...base, steps: base.steps + steps };
  if (steps === 0) return { name, span, sizing };
  const factor = SIZE_STEP ** sizing.steps;
  if (sizing.size === undefined) return { name, sizing, span: { ...span, scale: sizing.scale * factor } };
  return {
    name,
    sizing,
    span: { ...span, font: { ...span.font, size: Math.trunc(sizing.size * factor), absolute: false } },
  };
}

function interpret(source: string, options: MarkupOptions): Markup {
  const [spans, mnemonics, links, open] = [[] as TextSpan[], [] as TextSpan[], [] as Range[], [] as OpenTag[]];
  let text = "";
  for (const token of tokenizeMarkup(source)) {
    if (token.kind === "text") {
      const piece = options.mnemonic ? parseMnemonic(token.text) : { text: token.text, spans: [] };
      for (const mark of piece.spans)
        mnemonics.push({ ...mark, start: mark.start + text.length, end: mark.end + text.length });
      text += piece.text;
    } else if (token.kind === "open") {
      if (open.length >= LIMITS.nesting) throw new MarkupError(`tags are nested more than ${LIMITS.nesting} deep`);
      const tag = openTag(token.name, effectOf(token, options), text.length, open.at(-1)?.sizing);
      open.push(tag);
      spans.push(tag.span);
    } else {
      const tag = open.pop();
      if (tag?.name !== token.name)
        throw new MarkupError(`</${token.name}> closes ${tag ? `<${tag.name}>` : "nothing"}`);
      tag.span.end = text.length;
      if (tag.name === "a") links.push({ start: tag.span.start, end: text.length });
    }
  }
  if (open[0]) throw new MarkupError(`<${open[0].name}> is never closed`);
  return { text, spans: [...spans.filter(({ start, end }) => start < end), ...mnemonics], links, valid: true };
}

/** Reads Pango markup. Markup that Pango refuses is reported as a warning, as GTK does. */
export function parseMarkup(source: string, options: MarkupOptions = {}): Markup {
  try {
    return interpret(source, options);
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    const message = `GTK ignores the markup in ${JSON.stringify(source.slice(0, 60))}: ${error.message}`;
    options.report?.({ rule: "bad-markup", severity: "warning", message, at: options.at });
    return { text: source, spans: [], links: [], valid: false };
  }
}
