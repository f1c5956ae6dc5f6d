import type { Color, Rgba } from "../color/color.ts";
import { isEmpty, type Point, type Rect, type Size } from "../geometry/rect.ts";
import type { Bitmap } from "../images/bitmap.ts";
import { encodePng } from "../images/encode-png.ts";
import { colorAttributes, type Ink, stopElements } from "./ink.ts";
import { num } from "./number.ts";
import { Path } from "./path.ts";

export interface StrokeStyle {
  readonly width?: number;
  readonly cap?: "butt" | "round" | "square";
  readonly join?: "miter" | "round" | "bevel";
  readonly dash?: readonly number[];
  readonly dashOffset?: number;
}

export type FillRule = "nonzero" | "evenodd";

/** x' = a x + c y + e, and y' = b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Chromium draws a stroke of one pixel or less as a hairline, which covers other pixels than the true outline does. */
const THINNEST_OUTLINE = 1.001;

const dataUrls = new WeakMap<Bitmap, string>();

function dataUrl(bitmap: Bitmap): string {
  const url = dataUrls.get(bitmap) ?? `data:image/png;base64,${encodePng(bitmap).toString("base64")}`;
  dataUrls.set(bitmap, url);
  return url;
}

function boxAttributes({ x, y, width, height }: Rect): string {
  return `x="${num(x)}" y="${num(y)}" width="${num(width)}" height="${num(height)}"`;
}

/** Collects shapes into a self-contained SVG. It takes numbers and pixels only, so no user's text can reach the markup. */
export class Canvas {
  readonly #ids = new Map<string, string>();
  readonly #definitions: string[] = [];
  readonly #body: string[] = [];

  fillRect(box: Rect, ink: Ink): void {
    if (!isEmpty(box)) this.#body.push(`<rect ${boxAttributes(box)} ${this.#ink("fill", ink)}/>`);
  }

  fill(path: Path, ink: Ink, rule: FillRule = "nonzero"): void {
    if (!path.data) return;
    this.#body.push(
      `<path d="${path.data}" ${this.#ink("fill", ink)}${rule === "evenodd" ? ' fill-rule="evenodd"' : ""}/>`,
    );
  }

  stroke(path: Path, ink: Ink, { width = 1, cap, join, dash, dashOffset }: StrokeStyle = {}): void {
    if (!path.data || width <= 0) return;
    let attributes = `stroke-width="${num(width === 1 ? THINNEST_OUTLINE : width)}"`;
    if (cap) attributes += ` stroke-linecap="${cap}"`;
    if (join) attributes += ` stroke-linejoin="${join}"`;
    if (dash?.length) attributes += ` stroke-dasharray="${dash.map(num).join(" ")}"`;
    if (dashOffset) attributes += ` stroke-dashoffset="${num(dashOffset)}"`;
    this.#body.push(`<path d="${path.data}" fill="none" ${this.#ink("stroke", ink)} ${attributes}/>`);
  }

  /** Fills outlines that recur, such as glyphs: each is stored once. */
  stamp(marks: readonly (Point & { readonly path: Path })[], color: Color | Rgba): void {
    this.#nest(
      () => colorAttributes("fill", "fill-opacity", color),
      () => {
        for (const { path, x, y } of marks) if (path.data) this.#use(this.#define("path", `d="${path.data}"`), x, y);
      },
    );
  }

  /** Draws pixel for pixel. Scale the bitmap first: the browser's filters are not GTK's. */
  image(bitmap: Bitmap, x: number, y: number): void {
    if (!isEmpty(bitmap)) this.#use(this.#defineImage(bitmap), x, y);
  }

  /** Fills `box` with a bitmap that, along each axis, is either of the box's size or one pixel to be repeated. */
  stripes(bitmap: Bitmap, box: Rect): void {
    const [scaleX, scaleY] = [box.width / bitmap.width, box.height / bitmap.height];
    if (scaleX === 1 && scaleY === 1) {
      this.image(bitmap, box.x, box.y);
      return;
    }
    const matrix = [scaleX, 0, 0, scaleY, box.x, box.y].map(num).join(" ");
    this.#body.push(`<use href="#${this.#defineImage(bitmap)}" transform="matrix(${matrix})"/>`);
  }

  /** Covers `box` with copies of a bitmap, one of which starts at `origin`. */
  tile(bitmap: Bitmap, box: Rect, origin: Point): void {
    if (isEmpty(bitmap) || isEmpty(box)) return;
    const cell = boxAttributes({ x: origin.x, y: origin.y, width: bitmap.width, height: bitmap.height });
    const id = this.#define(
      "pattern",
      `${cell} patternUnits="userSpaceOnUse"`,
      `<use href="#${this.#defineImage(bitmap)}"/>`,
    );
    this.#body.push(`<rect ${boxAttributes(box)} fill="url(#${id})"/>`);
  }

  clip(shape: Path | Rect, draw: () => void, rule: FillRule = "nonzero"): void {
    if (!(shape instanceof Path) && isEmpty(shape)) return;
    const path = shape instanceof Path ? shape : Path.rect(shape);
    const outline = `<path d="${path.data}"${rule === "evenodd" ? ' clip-rule="evenodd"' : ""}/>`;
    this.#nest(() => `clip-path="url(#${this.#define("clipPath", "", outline)})"`, draw);
  }

  translate(x: number, y: number, draw: () => void): void {
    if (x === 0 && y === 0) draw();
    else this.#nest(() => `transform="translate(${num(x)} ${num(y)})"`, draw);
  }

  transform(matrix: Matrix, draw: () => void): void {
    this.#nest(() => `transform="matrix(${matrix.map(num).join(" ")})"`, draw);
  }

  /** Draws to a layer of its own, which is then blended in as a whole. */
  fade(opacity: number, draw: () => void): void {
    this.#nest(() => `opacity="${num(opacity)}"`, draw);
  }

  /** Draws a line of one pixel along the edge of each opaque shape that `draw` fills, in place of filling it. */
  outline(color: Color | Rgba, draw: () => void): void {
    const pen = `${colorAttributes("stroke", "stroke-opacity", color)} stroke-width="${THINNEST_OUTLINE}"`;
    this.#nest(() => `fill-opacity="0" ${pen}`, draw);
  }

  toSvg({ width, height }: Size): string {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-miterlimit="10" style="image-rendering:pixelated">`,
      "<defs>",
      ...this.#definitions,
      "</defs>",
      ...this.#body,
      "</svg>\n",
    ].join("\n");
  }

  /** A group in which nothing is drawn leaves no trace. */
  #nest(attributes: () => string, draw: () => void): void {
    const start = this.#body.push("");
    draw();
    if (this.#body.length === start) {
      this.#body.pop();
      return;
    }
    this.#body[start - 1] = `<g ${attributes()}>`;
    this.#body.push("</g>");
  }

  #use(id: string, x: number, y: number): void {
    this.#body.push(`<use href="#${id}" x="${num(x)}" y="${num(y)}"/>`);
  }

  #ink(name: "fill" | "stroke", ink: Ink): string {
    if (!("stops" in ink)) return colorAttributes(name, `${name}-opacity`, ink);
    const id = this.#define(ink.element, `${ink.geometry} gradientUnits="userSpaceOnUse"`, stopElements(ink.stops));
    return `${name}="url(#${id})"`;
  }

  #defineImage(bitmap: Bitmap): string {
    return this.#define("image", `width="${bitmap.width}" height="${bitmap.height}" href="${dataUrl(bitmap)}"`);
  }

  #define(element: string, attributes: string, content = ""): string {
    const rest = `${attributes ? ` ${attributes}` : ""}${content ? `>${content}</${element}>` : "/>"}`;
    let id = this.#ids.get(rest);
    if (id === undefined) {
      id = `d${this.#ids.size}`;
      this.#ids.set(rest, id);
      this.#definitions.push(`<${element} id="${id}"${rest}`);
    }
    return id;
  }
}
