import { clamp } from "../../../../base/geometry/numbers.ts";
import { atLeast, inset, type Point, padded, type Rect, type Size, translate } from "../../../../base/geometry/rect.ts";
import { cursorPlace } from "../../../common/text/cursor-place.ts";
import { givenText } from "../../../common/text/entry-text.ts";
import { type Paragraph, TextFlow } from "../../../common/text/text-flow.ts";
import { readSelection, type Selection } from "../../../common/widgets/selection.ts";
import type { Painter } from "../../paint/painter.ts";
import { type Adjustment, adjustmentOf, type Scrollable } from "../scrollable.ts";
import { Widget } from "../widget.ts";
import { paintBlockCursor, paintCursor } from "./cursor.ts";
import { drawHighlight, selectionColors } from "./selection.ts";

const CURSOR_ROOM = 1;

function fit(adjustment: Adjustment, view: number, content: number): void {
  const upper = Math.max(view, content);
  const value = clamp(adjustment.value, 0, upper - view);
  Object.assign(adjustment, {
    lower: 0,
    upper,
    value,
    pageSize: view,
    stepIncrement: view * 0.1,
    pageIncrement: view * 0.9,
  });
}

export class TextView extends Widget implements Scrollable {
  #horizontal = adjustmentOf(this, "hadjustment");
  #vertical = adjustmentOf(this, "vadjustment");
  /** GTK sets the text only once it has a width, and then asks for the size that the text took. */
  #flow: TextFlow | undefined;

  override get hasWindow(): boolean {
    return true;
  }

  protected override get focusable(): boolean {
    return true;
  }

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.#horizontal = horizontal;
    this.#vertical = vertical;
    // In GTK an automatic scrollbar starts out shown, and so it stays beside text that would fit only without it.
    fit(vertical, 0, 1);
  }

  get #edge(): number {
    return this.borderWidth + (this.style.flag("interior-focus") ? 0 : this.style.number("focus-line-width"));
  }

  get #view(): Rect {
    return atLeast(inset(this.allocation, this.#edge), 1);
  }

  /** Filling a buffer leaves the cursor at its end. */
  get #selection(): Selection {
    return readSelection(this.props, givenText(this), -1);
  }

  protected override measure(): Size {
    return padded(this.#flow?.size ?? { width: 0, height: 0 }, this.#edge);
  }

  protected override place(): void {
    const view = this.#view;
    const before = this.#flow?.size;
    this.#flow = new TextFlow(this, givenText(this), this.#selection.cursor, Math.max(1, view.width - CURSOR_ROOM), 2);
    const { width, height } = this.#flow.size;
    fit(this.#horizontal, view.width, width + CURSOR_ROOM);
    fit(this.#vertical, view.height, height);
    if (width !== before?.width || height !== before.height) this.queueResize();
  }

  override paint(painter: Painter): void {
    const { style, state, allocation } = this;
    const view = this.#view;
    painter.inWindow(allocation, this.#edge > 0 ? style.bg(state) : undefined, (frame) => {
      if (this.hasFocus && !style.flag("interior-focus")) frame.focus("textview", state, allocation);
      frame.inWindow(view, style.base(state), (inside) => this.#paintText(inside, view));
    });
  }

  #paintText(painter: Painter, view: Rect): void {
    const corner = { x: view.x - Math.trunc(this.#horizontal.value), y: view.y - Math.trunc(this.#vertical.value) };
    const selection = this.#selection;
    for (const paragraph of this.#flow?.paragraphs ?? []) {
      const { layout } = paragraph;
      const origin = { x: corner.x + paragraph.origin.x, y: corner.y + paragraph.origin.y };
      if (origin.y + layout.pixels.height < view.y || origin.y > view.y + view.height) continue;
      const color = this.style.text("normal");
      painter.draw((canvas) => layout.draw(canvas, origin.x, origin.y, color));
      if (selection.start < selection.end && this.isSensitive) {
        const boxes = (this.#flow?.selected(paragraph, selection) ?? []).map((box) =>
          translate(box, corner.x, corner.y),
        );
        const colors = selectionColors(this);
        painter.draw((canvas) => drawHighlight(canvas, layout, origin, boxes, colors));
      } else if (this.hasFocus) this.#paintCursor(painter, paragraph, origin, selection.cursor);
    }
  }

  #paintCursor(painter: Painter, { layout, start, end }: Paragraph, origin: Point, cursor: number): void {
    const { props } = this;
    if (cursor < start || cursor > end || !props.flag("cursor-visible", true)) return;
    const overwrites = props.flag("overwrite", false) && props.flag("editable", true);
    if (overwrites && paintBlockCursor(painter, this, layout, origin, cursor - start)) return;
    paintCursor(painter, this.style, cursorPlace(layout, origin, cursor - start));
  }
}
