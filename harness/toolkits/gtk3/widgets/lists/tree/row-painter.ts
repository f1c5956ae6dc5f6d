import { half } from "../../../../../base/geometry/numbers.ts";
import { insetBy, intersect, isEmpty, type Rect, rect } from "../../../../../base/geometry/rect.ts";
import { Path } from "../../../../../graphics/svg/path.ts";
import type { Line } from "../../../../common/lists/lines.ts";
import { branches, dottedStroke, type Segment } from "../../../../common/lists/tree-lines.ts";
import { STATE } from "../../../css/node.ts";
import type { Style } from "../../../css/style.ts";
import { drawBackground, drawIconSource, drawLine, drawOutline, type PaintTarget } from "../../../paint/index.ts";
import { drawFramed, savedStyle, withClass } from "../../saved-style.ts";
import { type RowLook, rowState } from "../cells/cell.ts";
import type { Column } from "./column.ts";
import type { Sheet } from "./sheet.ts";

/** Draws what lies below a tree view's header. */
export class RowPainter {
  readonly #target: PaintTarget;
  readonly #sheet: Sheet;
  readonly #window: Rect;
  readonly #content: Rect;
  readonly #lookOf: (line: Line) => RowLook;

  /** `window` is the part that shows, and `content` is where all the rows lie behind it. */
  constructor(target: PaintTarget, sheet: Sheet, window: Rect, content: Rect, lookOf: (line: Line) => RowLook) {
    this.#target = target;
    this.#sheet = sheet;
    this.#window = window;
    this.#content = content;
    this.#lookOf = lookOf;
  }

  draw(): void {
    const [target, sheet, window, content] = [this.#target, this.#sheet, this.#window, this.#content];
    const { view, columns } = sheet.parts;
    if (sheet.rows.length === 0) {
      drawBackground(target, view.style, content);
      if (view.hasFocus) drawOutline(target, view.style, content);
      return;
    }
    const below = rect(content.x, content.y + sheet.height, content.width, window.height - sheet.height);
    if (!isEmpty(below)) drawBackground(target, savedStyle(view, { classes: ["cell"] }), below);
    for (const { line, y, height } of sheet.rows) {
      const band = rect(content.x, content.y + y, content.width, height);
      if (!isEmpty(intersect(band, window))) this.#drawRow(line, band);
    }
    if (!sheet.hasGridLines("vertical")) return;
    const edges = columns.map(({ x, width }) => content.x + x + width - 1).sort((a, b) => a - b);
    this.#drawDotted(
      "grid",
      view.style,
      edges.slice(0, -1).map((x) => [x, content.y, x, content.y + sheet.height]),
    );
  }

  #drawRow(line: Line, band: Rect): void {
    const sheet = this.#sheet;
    const { view, columns } = sheet.parts;
    const look = this.#lookOf(line);
    const focusesCell =
      look.cursor === true && view.hasFocus && columns.some(({ cells }) => cells.takesFocus(line.row));
    for (const column of view.isRtl ? columns.toReversed() : columns) {
      const background = { ...band, x: band.x + column.x, width: column.width };
      if (!isEmpty(intersect(background, this.#window)))
        this.#drawCells(line, column, background, focusesCell && column === columns[0]);
    }
    if (!look.cursor || !view.hasFocus || focusesCell) return;
    const gridLine = sheet.gridLineWidth("horizontal");
    const ring = { ...band, y: band.y + half(gridLine), height: band.height - gridLine };
    drawOutline(this.#target, savedStyle(view, { state: rowState(view, look) }), ring);
  }

  #drawCells(line: Line, column: Column, background: Rect, outlined: boolean): void {
    const [target, sheet] = [this.#target, this.#sheet];
    const { view, expanderColumn } = sheet.parts;
    const look = this.#lookOf(line);
    const variant = { classes: ["cell"], state: rowState(view, look) };
    const style = savedStyle(view, variant);
    const area = this.#cellArea(line, column, background);
    drawFramed(target, style, background);
    if (sheet.isSeparator(line)) {
      const y = area.y + half(area.height);
      drawLine(
        target,
        savedStyle(view, withClass(variant, "separator")),
        { x: area.x, y },
        { x: area.x + area.width, y },
      );
    } else
      column.cells.draw(target, line.row, {
        area,
        background,
        slots: column.slots,
        length: column.width - column.padding,
        look,
        variant,
        outlined,
      });
    if (column === expanderColumn && sheet.showsExpanders && line.expanded !== undefined)
      this.#drawExpander(line, background);
    if (sheet.hasGridLines("horizontal")) {
      const { x, y, width, height } = background;
      this.#drawDotted(
        "grid",
        style,
        [y, y + height]
          .filter((edge) => edge < this.#window.y + this.#window.height)
          .map((edge) => [x, edge, x + width, edge]),
      );
    }
    if (column === expanderColumn && view.props.flag("enable-tree-lines", false)) {
      this.#drawDotted("tree", style, branches(line, background, sheet.expanderSlot, view.isRtl));
    }
  }

  #cellArea(line: Line, column: Column, background: Rect): Rect {
    const sheet = this.#sheet;
    const { view, columns } = sheet.parts;
    const [across, down] = [sheet.setting("horizontal-separator"), sheet.setting("vertical-separator")];
    const [upright, level, indent] = [
      sheet.gridLineWidth("vertical"),
      sheet.gridLineWidth("horizontal"),
      sheet.indent(line, column),
    ];
    const isFirst = column === columns[0];
    const left = half(across) + (isFirst ? 0 : half(upright)) + (view.isRtl ? 0 : indent);
    const sides = across + indent + (isFirst || column === columns.at(-1) ? half(upright) : upright);
    const top = half(down) + half(level);
    return insetBy(background, { left, right: sides - left, top, bottom: down + level - top });
  }

  #drawExpander(line: Line, background: Rect): void {
    const sheet = this.#sheet;
    const { view, marks } = sheet.parts;
    const [slot, size, down] = [
      sheet.expanderSlot,
      sheet.setting("expander-size"),
      sheet.setting("vertical-separator"),
    ];
    const indent = view.style.widget.flag("GtkTreeView-indent-expanders") ? slot * (line.depth - 1) : 0;
    const x = background.x + (view.isRtl ? background.width - slot - indent : indent) + slot - size;
    const height = Math.max(background.height, slot) - down;
    // An icon is centred on whole pixels only if both sides are even or both are odd.
    const trim = (height + size) % 2;
    const look = {
      selected: this.#lookOf(line).selected === true,
      hovered: marks.has("expander-prelight", line.row.path),
    };
    const style = savedStyle(view, {
      classes: ["cell", "expander"],
      state: rowState(view, look) | (line.expanded ? STATE.checked : 0),
    });
    const builtin = line.expanded ? "expander-down" : view.isRtl ? "expander-left" : "expander-right";
    drawIconSource(this.#target, style, rect(x, background.y + half(down) + trim, size, height - trim), builtin);
  }

  #drawDotted(kind: "grid" | "tree", style: Style, segments: readonly Segment[]): void {
    if (segments.length === 0) return;
    const { widget } = this.#sheet.parts.view.style;
    const stroke = dottedStroke(
      widget.number(`GtkTreeView-${kind}-line-width`),
      widget.string(`GtkTreeView-${kind}-line-pattern`),
    );
    if (!stroke) return;
    const color = style.get(kind === "grid" ? "border-top-color" : "border-left-color");
    for (const [x1, y1, x2, y2] of segments)
      this.#target.canvas.stroke(Path.line(x1 + 0.5, y1 + 0.5, x2 + 0.5, y2 + 0.5), color, stroke);
  }
}
