// A box is only a guess at an application's window: a radius does not show without a fill, nor a minimum size under a larger
// text. So each declaration's value is also written beside the picture, and no edit to it can pass unseen.
import { basename } from "node:path";
import type { Read } from "../../../model/origin.ts";
import type { Cascade } from "../css/cascade.ts";
import { ComputedStyle } from "../css/computed-style.ts";
import type { StyleDeclaration } from "../css/sheet.ts";
import type { Line } from "./catalog.ts";

export interface Caption {
  readonly text: string;
  readonly reads: readonly Read[];
}

/** These compute to 0 unless a style is set too, which another rule may do. */
const LINE_WIDTH = /^(border-\w+|outline)-width$/;

/** Whether the declaration gives a node with this style any of its values. */
export function wins({ declaration }: Line<StyleDeclaration>, style: ComputedStyle): boolean {
  return declaration.longhands.some((name) => style.winner(name)?.block.longhand(name) === declaration);
}

/** Four equal values in a row, as for the sides of a box, are written once. */
function joined(texts: readonly string[]): string {
  const [first, ...rest] = texts;
  if (first === undefined) return "";
  const isFourfold = rest.length >= 3 && rest.slice(0, 3).every((text) => text === first);
  return `${first} ${joined(rest.slice(isFourfold ? 3 : 0))}`.trim();
}

/** The value is computed, with no other rule, so that another spelling of it changes nothing. */
export function captionOf({ rule, declaration }: Line<StyleDeclaration>, cascade: Cascade): Caption {
  const style = new ComputedStyle(cascade, [rule]);
  const { property, longhands, settings, value, files } = declaration;
  const given = longhands.flatMap((name, index) => {
    const setting = settings[index];
    if (rule.block.longhand(name) !== declaration) return [];
    const { text, reads } = style.get(name);
    if (typeof setting !== "function") return [{ text: setting === "initial" ? [] : [String(setting)], reads }];
    return [{ text: [LINE_WIDTH.test(name) && text === "0" ? value.text : text], reads }];
  });
  const computed = joined(given.flatMap(({ text }) => text)).replace(/url\(file:.*?\)\)/g, "url())") || "initial";
  const notes = [
    ...files.map((file) => basename(file)),
    ...(/currentcolor/i.test(value.text) ? ["(currentColor)"] : []),
  ];
  return { text: [`${property}: ${computed}`, ...notes].join(" "), reads: given.flatMap(({ reads }) => reads) };
}
