import { type Color, WHITE } from "../../../base/color/color.ts";
import { div, half } from "../../../base/geometry/numbers.ts";
import { type Border, inset, insetBy, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { TOOLKIT } from "../catalog.ts";
import { type Bevel, drawArrow, drawBox, drawDiamond, drawGroove, fillDiamond, sunken } from "../drawing/bevels.ts";
import type { Part, Program } from "../drawing/part.ts";
import { Pen, pixelSize } from "../drawing/pen.ts";
import type { Scope } from "../scope.ts";
import { mapChannels } from "../values/color.ts";
import { parseFontName } from "../values/font-name.ts";
import { motifShades } from "../values/shades.ts";
import type { Item } from "./item.ts";
import { bordered } from "./shell.ts";

/** Stands for the 12-point Helvetica that Emacs asks for. */
const USUAL_FONT = "Sans-12";
/** Between a label and its button or arrow, and between it and its keys. */
const [SPACING, KEYS_SPACING] = [4, 15];

/** The room left and right of a label. The items of one menu all get the largest. */
export type Gutters = Pick<Border, "left" | "right">;

export function motifBackground(scope: Scope): Color {
  return scope.get(TOOLKIT.background) ?? WHITE;
}

export function motifBevel(scope: Scope): Bevel {
  const derived = motifShades(motifBackground(scope));
  return {
    thickness: scope.get(TOOLKIT.shadowThickness) ?? 2,
    light: scope.get(TOOLKIT.topShadowColor) ?? derived.light,
    dark: scope.get(TOOLKIT.bottomShadowColor) ?? derived.dark,
  };
}

function classOf({ role, items, button }: Item, inBar: boolean): string {
  if (role !== "item") return role === "title" ? "XmLabel" : "XmSeparator";
  if (inBar || items.length > 0) return "XmCascadeButton";
  return button ? "XmToggleButton" : "XmPushButton";
}

/** In Motif each item is a widget with resources of its own, named by its label. */
export class MotifItem {
  readonly item: Item;
  readonly #scope: Scope;
  readonly #pen: Pen;
  readonly #inBar: boolean;

  constructor({ typesetter, dpi }: Program, menu: Scope, item: Item, inBar: boolean) {
    this.item = item;
    this.#inBar = inBar;
    this.#scope = menu.child(item.role === "separator" ? "--" : item.label, classOf(item, inBar));
    // A font list is `NAME[=TAG],…`, and text without a tag gets the first.
    const [name = ""] = (this.#scope.get(TOOLKIT.fontList) ?? USUAL_FONT).split(/[,;]|=[\w-]+$|=[\w-]+(?=,)/);
    const font = parseFontName(name.trim());
    this.#pen = new Pen(typesetter, font, Math.round(pixelSize(font, dpi)));
  }

  get gutters(): Gutters {
    const { button, keys } = this.item;
    const keysWidth = keys === undefined ? 0 : this.#pen.widthOf(keys) + KEYS_SPACING;
    return {
      left: Math.max(this.#scope.get(TOOLKIT.marginLeft) ?? 0, button ? this.#markSize + SPACING : 0),
      right: Math.max(this.#scope.get(TOOLKIT.marginRight) ?? 0, this.#hasArrow ? this.#markSize + SPACING : keysWidth),
    };
  }

  part(gutters: Gutters): Part {
    const scope = this.#scope;
    if (this.item.role === "separator") {
      const bevel = motifBevel(scope);
      return { width: 2, height: Math.max(1, bevel.thickness), draw: (canvas, box) => drawGroove(canvas, box, bevel) };
    }
    const edge = scope.get(TOOLKIT.shadowThickness) ?? (this.item.role === "title" ? 0 : 2);
    const across = edge + (scope.get(TOOLKIT.marginWidth) ?? (this.#inBar ? 6 : 2));
    const down = edge + (scope.get(TOOLKIT.marginHeight) ?? 2);
    const [top, bottom] = [scope.get(TOOLKIT.marginTop) ?? 0, scope.get(TOOLKIT.marginBottom) ?? 0];
    const margins = { left: across, right: across, top: down + top, bottom: down + bottom };
    const size: Size = {
      width: this.#pen.widthOf(this.item.label) + gutters.left + gutters.right + 2 * across,
      height: this.#pen.height + margins.top + margins.bottom,
    };
    return bordered(
      { ...size, draw: (canvas, box) => this.#draw(canvas, box, insetBy(box, margins), gutters) },
      scope,
      0,
    );
  }

  get #hasArrow(): boolean {
    return !this.#inBar && this.item.items.length > 0;
  }

  get #markSize(): number {
    return div(this.#pen.height * 2, 3);
  }

  /** Motif stipples disabled text, which looks like the colour halfway to the background. */
  #textColor(background: Color): Color {
    const color = this.#scope.get(TOOLKIT.foreground) ?? motifShades(background).foreground;
    if (this.item.enabled) return color;
    const sum = {
      red: color.red + background.red,
      green: color.green + background.green,
      blue: color.blue + background.blue,
    };
    return mapChannels(sum, half);
  }

  #draw(canvas: Canvas, box: Rect, content: Rect, gutters: Gutters): void {
    const { label, keys, highlighted, role } = this.item;
    const background = motifBackground(this.#scope);
    canvas.fillRect(box, (highlighted ? this.#scope.get(TOOLKIT.armColor) : undefined) ?? background);
    const [color, top] = [this.#textColor(background), content.y + half(content.height - this.#pen.height)];
    const indent = role === "title" ? half(content.width - this.#pen.widthOf(label)) : gutters.left;
    this.#pen.draw(canvas, label, content.x + indent, top, color);
    if (keys !== undefined && !this.#hasArrow) {
      this.#pen.draw(canvas, keys, content.x + content.width - gutters.right + KEYS_SPACING, top, color);
    }
    this.#drawMarks(canvas, content, background);
    if (highlighted) drawBox(canvas, box, motifBevel(this.#scope));
  }

  #drawMarks(canvas: Canvas, content: Rect, background: Color): void {
    const { button, selected, highlighted } = this.item;
    const size = this.#markSize;
    const place = rect(content.x, content.y + half(content.height - size), size, size);
    const bevel = (isSunken: boolean): Bevel => sunken({ ...motifBevel(this.#scope), thickness: 2 }, isSunken);
    if (this.#hasArrow)
      drawArrow(canvas, { ...place, x: content.x + content.width - size }, "right", bevel(highlighted));
    if (!button) return;
    const fill = selected ? (this.#scope.get(TOOLKIT.selectColor) ?? motifShades(background).armed) : undefined;
    if (fill && button === "radio") fillDiamond(canvas, place, fill);
    else if (fill) canvas.fillRect(inset(place, 1), fill);
    (button === "radio" ? drawDiamond : drawBox)(canvas, place, bevel(selected));
  }
}
