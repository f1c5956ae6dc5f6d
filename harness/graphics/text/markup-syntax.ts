/** Markup that Pango refuses. */
export class MarkupError extends Error {}

export type MarkupToken =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "open"; readonly name: string; readonly attributes: readonly (readonly [string, string])[] }
  | { readonly kind: "close"; readonly name: string };

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const NAME = String.raw`[\p{L}_:][\p{L}\d_:.-]*`;
const OPENING = new RegExp(`<(${NAME})`, "uy");
const ATTRIBUTE = new RegExp(String.raw`\s*(${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)')`, "uy");
const TAG_END = /\s*(\/?)>/y;
const CLOSING = new RegExp(String.raw`</(${NAME})\s*>`, "uy");
const SKIPPED = /<!--.*?-->|<\?.*?\?>/sy;
const CDATA = /<!\[CDATA\[.*?\]\]>/sy;
const TEXT = /[^<]+/y;

function decodeEntity(name: string): string | undefined {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && code >> 1 !== 0x7fff;
  return isCharacter ? String.fromCodePoint(code) : ENTITIES.get(name);
}

function decode(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/&(?:([^&;\s]*);)?/g, (entity, name: string | undefined) => {
    const character = decodeEntity(name ?? "");
    if (character === undefined) throw new MarkupError(`"${entity}" is not an entity; write "&amp;" for "&"`);
    return character;
  });
}

/** Splits the XML-like syntax of Pango markup. It does not check that tags pair up. */
export function* tokenizeMarkup(source: string): Generator<MarkupToken> {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  function* openingTag(): Generator<MarkupToken> {
    const start = at;
    const name = take(OPENING)?.[1];
    const attributes: [string, string][] = [];
    for (let found = take(ATTRIBUTE); found; found = take(ATTRIBUTE))
      attributes.push([found[1] ?? "", decode((found[2] ?? found[3] ?? "").replace(/[\t\n]/g, " "))]);
    const end = take(TAG_END);
    if (!name || !end) throw new MarkupError(`"${source.slice(start, start + 20)}" is not a tag; write "&lt;" for "<"`);
    yield { kind: "open", name, attributes };
    if (end[1]) yield { kind: "close", name };
  }
  while (at < source.length) {
    const text = take(TEXT)?.[0];
    if (text) yield { kind: "text", text: decode(text) };
    const closed = take(CLOSING)?.[1];
    if (closed) yield { kind: "close", name: closed };
    else if (at < source.length && !take(SKIPPED) && !take(CDATA)) yield* openingTag();
  }
}
