import { remember } from "../../base/cache/remember.ts";
import type { Color, Rgba } from "../../base/color/color.ts";
import { isEmpty, type Point, type Rect, type Size } from "../../base/geometry/rect.ts";
import type { Bitmap } from "../images/bitmap.ts";
import { encodePng } from "../images/encode-png.ts";
import { Extent, type Matrix } from "./extent.ts";
import { type BlendMode, colorAttributes, type Ink, stopElements } from "./ink.ts";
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

/** Chromium draws a stroke of one pixel or less as a hairline, which covers other pixels than the true outline does. */
const THINNEST_OUTLINE = 1.001;
const MITER_LIMIT = 10;

const dataUrls = new WeakMap<Bitmap, string>();

function dataUrl(bitmap: Bitmap): string {
  return remember(dataUrls, bitmap, () => `data:image/png;base64,${encodePng(bitmap).toString("base64")}`);
}

function boxAttributes({ x, y, width, height }: Rect): string {
  return `x="${num(x)}" y="${num(y)}" width="${num(width)}" height="${num(height)}"`;
}

function isWhole({ x, y, width, height }: Rect): boolean {
  return [x, y, width, height].every(Number.isInteger);
}

/** How far a stroke's paint can lie from its path. */
function reachOf({ width = 1, join = "miter" }: StrokeStyle): number {
  return (width / 2) * (join === "miter" ? MITER_LIMIT : Math.SQRT2);
}

/** Collects shapes into a self-contained SVG. It takes numbers and pixels only, so no user's text can reach the markup. */
export class Canvas {
  /** How many of the picture's pixels one unit of length covers. A bitmap's pixels are the picture's. */
  readonly scale: number;
  readonly #ids = new Map<string, string>();
  readonly #definitions: string[] = [];
  readonly #body: string[] = [];
  readonly #outlineIds = new Map<Path, string>();
  /** Where the innermost open group has drawn so far. */
  #drawn = new Extent();
  /** Whether whole coordinates lie between pixels. Elsewhere a clip also thins the edge of a shape that it holds. */
  #onGrid = true;

  constructor(scale = 1) {
    this.scale = scale;
  }

  fillRect(box: Rect, ink: Ink): void {
    if (isEmpty(box)) return;
    this.#drawn.addBox(box);
    this.#body.push(`<rect ${boxAttributes(box)} ${this.#ink("fill", ink)}/>`);
  }

  fill(path: Path, ink: Ink, rule: FillRule = "nonzero"): void {
    if (!path.data) return;
    this.#drawn.addMoved(path.extent);
    this.#body.push(
      `<path d="${path.data}" ${this.#ink("fill", ink)}${rule === "evenodd" ? ' fill-rule="evenodd"' : ""}/>`,
    );
  }

  stroke(path: Path, ink: Ink, { width = 1, cap, join, dash, dashOffset }: StrokeStyle = {}): void {
    if (!path.data || width <= 0) return;
    this.#drawn.addWidened(path.extent, reachOf({ width, join }));
    let attributes = `stroke-width="${num(width === 1 ? THINNEST_OUTLINE : width)}"`;
    if (cap) attributes += ` stroke-linecap="${cap}"`;
    if (join) attributes += ` stroke-linejoin="${join}"`;
    if (dash?.length) attributes += ` stroke-dasharray="${dash.map(num).join(" ")}"`;
    if (dashOffset) attributes += ` stroke-dashoffset="${num(dashOffset)}"`;
    this.#body.push(`<path d="${path.data}" fill="none" ${this.#ink("stroke", ink)} ${attributes}/>`);
  }

  /** Fills outlines that recur, such as glyphs: each is stored once. */
  stamp(marks: readonly (Point & { readonly path: Path })[], color: Color | Rgba): void {
    const uses = marks.filter(({ path }) => path.data);
    if (uses.length === 0) return;
    this.#body.push(`<g ${colorAttributes("fill", "fill-opacity", color)}>`);
    for (const { path, x, y } of uses) {
      this.#drawn.addMoved(path.extent, x, y);
      this.#use(this.#defineOutline(path), x, y);
    }
    this.#body.push("</g>");
  }

  /** Draws pixel for pixel. Scale the bitmap first: the browser's filters are not GTK's. */
  image(bitmap: Bitmap, x: number, y: number): void {
    if (isEmpty(bitmap)) return;
    this.#drawn.addBox({ x, y, ...this.#sizeOf(bitmap) });
    this.#use(this.#defineImage(bitmap), x, y);
  }

  /** Fills `box` with a bitmap that, along each axis, is either of the box's size or one pixel to be repeated. */
  stripes(bitmap: Bitmap, box: Rect): void {
    const { width, height } = this.#sizeOf(bitmap);
    const [scaleX, scaleY] = [box.width / width, box.height / height];
    if (scaleX === 1 && scaleY === 1) {
      this.image(bitmap, box.x, box.y);
      return;
    }
    this.#drawn.addBox(box);
    const matrix = [scaleX, 0, 0, scaleY, box.x, box.y].map(num).join(" ");
    this.#body.push(`<use href="#${this.#defineImage(bitmap)}" transform="matrix(${matrix})"/>`);
  }

  /** Covers `box` with copies of a bitmap, one of which starts at `origin`. */
  tile(bitmap: Bitmap, box: Rect, origin: Point): void {
    if (isEmpty(bitmap) || isEmpty(box)) return;
    this.#drawn.addBox(box);
    const cell = boxAttributes({ x: origin.x, y: origin.y, ...this.#sizeOf(bitmap) });
    const id = this.#define(
      "pattern",
      `${cell} patternUnits="userSpaceOnUse"`,
      `<use href="#${this.#defineImage(bitmap)}"/>`,
    );
    this.#body.push(`<rect ${boxAttributes(box)} fill="url(#${id})"/>`);
  }

  /** Clips are the dearest part of an SVG for the browser, so one that cuts nothing is left out. */
  clip(shape: Path | Rect, draw: () => void, rule: FillRule = "nonzero"): void {
    if (!(shape instanceof Path) && isEmpty(shape)) return;
    const path = shape instanceof Path ? shape : Path.rect(shape);
    this.#nest(draw, (content) => {
      const isIdle = !(shape instanceof Path) && this.#onGrid && isWhole(shape) && content.liesIn(shape);
      this.#drawn.addMoved(isIdle ? content : path.extent);
      if (isIdle) return undefined;
      const outline = `<path d="${path.data}"${rule === "evenodd" ? ' clip-rule="evenodd"' : ""}/>`;
      return `clip-path="url(#${this.#define("clipPath", "", outline)})"`;
    });
  }

  translate(x: number, y: number, draw: () => void): void {
    if (x === 0 && y === 0) draw();
    else this.#transform([1, 0, 0, 1, x, y], `translate(${num(x)} ${num(y)})`, draw);
  }

  transform(matrix: Matrix, draw: () => void): void {
    this.#transform(matrix, `matrix(${matrix.map(num).join(" ")})`, draw);
  }

  /** Draws to a layer of its own, which is then blended in as a whole. */
  fade(opacity: number, draw: () => void): void {
    this.#layer(`opacity="${num(opacity)}"`, draw);
  }

  /** Draws to a layer of its own, which is then mixed with what the enclosing layer holds so far. */
  blend(mode: BlendMode, draw: () => void): void {
    this.#layer(`style="isolation:isolate;mix-blend-mode:${mode}"`, draw);
  }

  /** Draws a line of one pixel along the edge of each opaque shape that `draw` fills, in place of filling it. */
  outline(color: Color | Rgba, draw: () => void): void {
    this.#nest(this.#keepingClips(draw), (content) => {
      this.#drawn.addWidened(content, reachOf({ width: THINNEST_OUTLINE }));
      return `fill-opacity="0" ${colorAttributes("stroke", "stroke-opacity", color)} stroke-width="${THINNEST_OUTLINE}"`;
    });
  }

  toSvg({ width, height }: Size): string {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width * this.scale}" height="${height * this.scale}" viewBox="0 0 ${width} ${height}" stroke-miterlimit="${MITER_LIMIT}" style="image-rendering:pixelated">`,
      "<defs>",
      ...this.#definitions,
      "</defs>",
      ...this.#body,
      "</svg>\n",
    ].join("\n");
  }

  /** `close` is told where the content lies, and gives the group's attributes if one is needed. An empty one leaves no trace. */
  #nest(draw: () => void, close: (content: Extent) => string | undefined): void {
    const [start, outer, content] = [this.#body.length, this.#drawn, new Extent()];
    this.#drawn = content;
    draw();
    this.#drawn = outer;
    const attributes = this.#body.length > start && close(content);
    if (!attributes) return;
    this.#body.splice(start, 0, `<g ${attributes}>`);
    this.#body.push("</g>");
  }

  #layer(attributes: string, draw: () => void): void {
    this.#nest(draw, (content) => {
      this.#drawn.addMoved(content);
      return attributes;
    });
  }

  #transform(matrix: Matrix, value: string, draw: () => void): void {
    this.#nest(matrix.every(Number.isInteger) ? draw : this.#keepingClips(draw), (content) => {
      this.#drawn.addTransformed(content, matrix);
      return `transform="${value}"`;
    });
  }

  #keepingClips(draw: () => void): () => void {
    return () => {
      const before = this.#onGrid;
      this.#onGrid = false;
      draw();
      this.#onGrid = before;
    };
  }

  #use(id: string, x: number, y: number): void {
    this.#body.push(`<use href="#${id}" x="${num(x)}" y="${num(y)}"/>`);
  }

  #ink(name: "fill" | "stroke", ink: Ink): string {
    if (!("stops" in ink)) return colorAttributes(name, `${name}-opacity`, ink);
    const id = this.#define(ink.element, `${ink.geometry} gradientUnits="userSpaceOnUse"`, stopElements(ink.stops));
    return `${name}="url(#${id})"`;
  }

  #defineOutline(path: Path): string {
    return remember(this.#outlineIds, path, () => this.#define("path", `d="${path.data}"`));
  }

  #sizeOf({ width, height }: Bitmap): Size {
    return { width: width / this.scale, height: height / this.scale };
  }

  #defineImage(bitmap: Bitmap): string {
    const { width, height } = this.#sizeOf(bitmap);
    return this.#define("image", `width="${num(width)}" height="${num(height)}" href="${dataUrl(bitmap)}"`);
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
