import { div, half, largest } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size, translate } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { TOOLKIT } from "../catalog.ts";
import { drawArrow, drawBox, drawDiamond, drawGroove, sunken } from "../drawing/bevels.ts";
import type { Part, Program } from "../drawing/part.ts";
import { type Bar, type Item, isOpen, type Lineup, lineUp } from "./item.ts";
import { LucidLook } from "./lucid-look.ts";
import { bordered } from "./shell.ts";

const SEPARATOR_HEIGHT = 2;

interface Cell extends Size {
  readonly item: Item;
}

/** The widths that the items of one menu share. */
interface Columns {
  readonly button: number;
  readonly label: number;
}

function buttonSize({ textHeight }: LucidLook, { button }: Item): number {
  const toggle = div(textHeight * 2, 3) | 1;
  return button === "radio" ? Math.trunc(toggle * 1.41) : toggle;
}

function arrowSize({ pen }: LucidLook): number {
  return div(pen.ascent * 3, 4) | 1;
}

/** The room for a submenu's arrow or for the keys. */
function trailerWidth(look: LucidLook, { items, keys }: Item): number {
  if (items.length > 0) return arrowSize(look) + look.arrowSpacing;
  return keys === undefined ? 0 : look.pen.widthOf(keys) + look.arrowSpacing;
}

function cellOf({ textHeight, bevel, across, down }: LucidLook, item: Item, content: number): Cell {
  const height = item.role === "separator" ? SEPARATOR_HEIGHT : textHeight + 2 * (down + bevel.thickness);
  return { item, width: content + 2 * (across + bevel.thickness), height };
}

function drawTrimmings(canvas: Canvas, look: LucidLook, item: Item, box: Rect): void {
  const { pen, bevel, across, down, textHeight } = look;
  const top = box.y + down + bevel.thickness;
  if (item.button) {
    const size = buttonSize(look, item);
    const place = rect(box.x + across, top + half(pen.ascent - size), size, size);
    (item.button === "radio" ? drawDiamond : drawBox)(canvas, place, sunken(bevel, item.selected));
  }
  if (item.items.length > 0) {
    const size = arrowSize(look);
    const place = rect(box.x + box.width - size - across - bevel.thickness, top + half(textHeight - size), size, size);
    drawArrow(canvas, place, "right", sunken(bevel, item.highlighted));
  }
}

/** A menu bar's items have no `columns`. */
function drawItem(canvas: Canvas, look: LucidLook, item: Item, box: Rect, columns?: Columns): void {
  const { pen, bevel, across, down } = look;
  const color = item.enabled ? look.foreground : look.disabled;
  const [start, top] = [box.x + across + bevel.thickness + (columns?.button ?? 0), box.y + down + bevel.thickness];
  const centred = box.x - bevel.thickness + half(box.width - pen.widthOf(item.label));
  pen.draw(canvas, item.label, item.role === "title" ? centred : start, top, color);
  if (columns) drawTrimmings(canvas, look, item, box);
  if (columns && item.keys !== undefined && item.items.length === 0) {
    pen.draw(canvas, item.keys, start + columns.label + look.arrowSpacing + bevel.thickness, top, color);
  }
  if (item.highlighted) drawBox(canvas, box, bevel);
}

function panel(look: LucidLook, { cells, width, height }: Lineup<Cell>, columns?: Columns): Part {
  return {
    width,
    height,
    draw(canvas, box) {
      canvas.fillRect(box, look.background);
      for (const [{ item }, cell] of cells) {
        const place = translate(cell, box.x, box.y);
        if (item.role === "separator") drawGroove(canvas, place, look.bevel);
        else drawItem(canvas, look, item, place, columns);
      }
      drawBox(canvas, box, look.bevel);
    },
  };
}

function column(look: LucidLook, items: readonly Item[]): Part {
  const widest = (measure: (item: Item) => number): number => largest(items.map(measure));
  const columns = {
    button: widest((item) => (item.button ? buttonSize(look, item) + look.across : 0)),
    label: widest(({ label }) => look.pen.widthOf(label)),
  };
  const content = columns.button + columns.label + widest((item) => trailerWidth(look, item));
  const cells = items.map((item) => cellOf(look, item, content));
  const { thickness } = look.bevel;
  return panel(look, lineUp(cells, "column", { width: thickness, height: thickness }), columns);
}

export function lucidBar(program: Program, items: readonly Item[]): Bar {
  const look = new LucidLook(program, program.scope.child("pane", "Paned").child("menubar", "XlwMenu"));
  const margin = look.bevel.thickness + (look.scope.get(TOOLKIT.margin) ?? 1);
  const cells = items.map((item) => cellOf(look, item, look.pen.widthOf(item.label)));
  const row = lineUp(cells, "row", { width: margin, height: margin });
  const [cell, box] = row.cells.find(([{ item }]) => isOpen(item)) ?? [];
  const open = cell && box && { x: box.x, y: box.y + box.height, menu: column(look, cell.item.items) };
  return { ...panel(look, row), open };
}

export function lucidPopup(program: Program, items: readonly Item[]): Part {
  const shell = program.scope.child("menu", "OverrideShell");
  return bordered(column(new LucidLook(program, shell.child("popup", "XlwMenu")), items), shell, 1);
}
