import { deflateRawSync } from "node:zlib";
import type { Frame, PageImage } from "./page-script.ts";

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** The hash of pixels that the caller has already. */
  readonly known?: string | undefined;
}

/** An SVG in the form that `Canvas` writes: its root's attributes, its definitions one a line, and its shapes. */
const CANVAS_FORM = /^<svg( [^\n]*)\n<defs>\n((?:<\w+ id="d\d+"[^\n]*\n)*)<\/defs>\n/;
const DEFINITION = /<(\w+) id="d\d+"([^\n]*)\n/g;
const REFERENCE = /(href="#|url\(#)d(\d+)/g;
const OUTLINE = /<path id="(d\d+)" d="([^"]*)"\/>/g;
const USE = /<use href="#(d\d+)" x="([^"]*)" y="([^"]*)"\/>/g;

/** What decides where things lie from top to bottom: the y of a move, and every second number of a matrix. */
const VERTICAL =
  /(?:<use [^>]* y="|transform="translate\(\S+ )([^")]+)|transform="matrix\(\S+ (\S+) \S+ (\S+) \S+ ([^)]+)/g;

/** Wholes and halves stay exact in single precision when a sheet's offset is added and taken off. Other moves may not. */
function survivesOffset(svg: string): boolean {
  for (const [, move = 0, shear = 0, scale = 1, shift = 0] of svg.matchAll(VERTICAL)) {
    if (Number(shear) !== 0 || ![move, scale, shift].every((each) => Number.isInteger(2 * Number(each)))) return false;
  }
  return true;
}

/**
 * Turns each `<use>` of a glyph into a path that gets its outline from a style rule. The pixels are the same, and the
 * browser is spared a copy of the definition for each.
 */
function withOutlinesAsRules(svg: string): string {
  const rules = new Map<string, string>();
  const rest = svg.replace(OUTLINE, (_, id: string, data: string) => {
    rules.set(id, `.${id}{d:path("${data}")}`);
    return "";
  });
  if (rules.size === 0) return svg;
  return rest
    .replace(USE, (use, id, x, y) => (rules.has(id) ? `<path class="${id}" transform="translate(${x} ${y})"/>` : use))
    .replace("</defs>", `<style>${[...rules.values()].join("")}</style></defs>`);
}

/** Sent as it is, an SVG takes the browser as long to receive as to set up. */
function compress(svg: string): string {
  return deflateRawSync(withOutlinesAsRules(svg), { level: 1 }).toString("base64");
}

export function aloneOnPage({ svg, width, height, known }: Picture): PageImage {
  return { compressed: compress(svg), frames: [{ top: 0, width, height, known }] };
}

/**
 * Pictures one below the other in one SVG, which share their glyphs, images and gradients. The browser spends more on
 * setting up a document than on drawing a small one. Each picture is drawn back at the origin, so its pixels are the same.
 */
export class Sheet {
  readonly #ids = new Map<string, number>();
  readonly #frames: Frame[] = [];
  #definitions = "";
  #body = "";
  #width = 0;
  #height = 0;

  /** False if the picture must be drawn alone. */
  add({ svg, width, height, known }: Picture): boolean {
    const [head, root, definitions = ""] = CANVAS_FORM.exec(svg) ?? [];
    if (!head || !survivesOffset(svg)) return false;
    const ids: number[] = [];
    const renumber = (markup: string): string => markup.replace(REFERENCE, (_, link, id) => `${link}d${ids[id]}`);
    for (const [, element = "", rest = ""] of definitions.matchAll(DEFINITION)) {
      ids.push(this.#define(element, element === "pattern" ? renumber(rest) : rest));
    }
    this.#body += `<svg y="${this.#height}"${root}${renumber(svg.slice(head.length))}`;
    this.#frames.push({ top: this.#height, width, height, known });
    this.#width = Math.max(this.#width, width);
    this.#height += height;
    return true;
  }

  toPageImage(): PageImage {
    const size = `width="${this.#width}" height="${this.#height}"`;
    // A pattern's content inherits from where it is defined, and not from the picture that uses it.
    const definitions = `<defs style="image-rendering:pixelated">${this.#definitions}</defs>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${definitions}${this.#body}</svg>`;
    return { compressed: compress(svg), frames: this.#frames };
  }

  #define(element: string, rest: string): number {
    const known = this.#ids.get(rest);
    if (known !== undefined) return known;
    const id = this.#ids.size;
    this.#ids.set(rest, id);
    this.#definitions += `<${element} id="d${id}"${rest}`;
    return id;
  }
}
