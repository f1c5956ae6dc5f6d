import { rgba } from "../../../../base/color/color.ts";
import type { Direction } from "../../../../base/geometry/direction.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { strongDirection } from "../../../../graphics/text/characters.ts";
import { PANGO_SCALE, type TextLayout, type TextSpan, toPixels } from "../../../../graphics/text/types.ts";
import { scrollOffset, shownText, textTop } from "../../../common/text/entry-text.ts";
import { selectionBoxes } from "../../../common/widgets/selection.ts";
import type { StyleNode } from "../../css/node.ts";
import type { Style } from "../../css/style.ts";
import { drawBackground, drawText, type PaintTarget } from "../../paint/index.ts";
import { fontOf, styleSpans, textColor } from "../font.ts";
import type { Widget } from "../widget.ts";
import { drawBlockCursor, drawCursor } from "./cursor.ts";
import { selectionOf } from "./selection.ts";

export interface LinePlace {
  readonly area: Rect;
  readonly baseline: number | undefined;
  readonly xalign: number;
}

export function placeholderColors(style: Style): Pick<TextSpan, "foreground"> {
  return { foreground: textColor(style.namedColor("placeholder_text_color") ?? rgba(0.5, 0.5, 0.5)) };
}

/** An entry's one line of text, or its placeholder. */
export class EntryLine {
  readonly #entry: Widget;
  readonly #text: () => string;

  constructor(entry: Widget, text: () => string) {
    this.#entry = entry;
    this.#text = text;
  }

  /** Whether a selection covers any text. It needs no style. */
  get hasSelection(): boolean {
    const { start, end } = selectionOf(this.#entry, this.#text());
    return start < end;
  }

  /** Only a placeholder is cut to `width`. */
  layOut(width?: number): TextLayout {
    const entry = this.#entry;
    const placeholder = this.#text() === "" && !entry.hasFocus ? entry.props.string("placeholder-text") : undefined;
    const text = placeholder ?? this.#shown;
    const request = {
      text,
      spans: styleSpans(entry.style, text),
      direction: this.#directionOf(text),
      singleParagraph: true,
    };
    if (placeholder === undefined) return entry.layoutText(request);
    const spans = [...request.spans, { start: 0, end: text.length, ...placeholderColors(entry.style) }];
    return entry.layoutText({ ...request, spans, ellipsize: "end", width: width && width * PANGO_SCALE });
  }

  /** Draws the text with its selection or its cursor, and tells at which sides some of it is scrolled out of sight. */
  draw(
    target: PaintTarget,
    { area, baseline, xalign }: LinePlace,
    selectionNode: StyleNode,
  ): { left: boolean; right: boolean } {
    const entry = this.#entry;
    const selection = selectionOf(entry, this.#shown);
    const whole = this.layOut();
    const scroll = scrollOffset(whole, selection.cursor, area.width, xalign);
    const origin = { x: area.x - scroll, y: area.y + textTop(whole, entry.fontMetrics, area.height, baseline) };
    const layout = this.layOut(area.width);
    target.canvas.clip(area, () => {
      drawText(target, entry.style, layout, origin.x, origin.y);
      if (selection.start === selection.end) return;
      const style = entry.context.styles.of(selectionNode);
      const region = selectionBoxes(layout, origin, selection).reduce((path, box) => path.rect(box), new Path());
      target.canvas.clip(region, () => {
        drawBackground(target, style, entry.allocation);
        drawText(target, style, layout, origin.x, origin.y);
      });
    });
    if (entry.hasFocus && selection.start === selection.end) {
      const draw = entry.props.flag("overwrite-mode", false) ? drawBlockCursor : drawCursor;
      draw(target, entry, layout, origin, selection.cursor);
    }
    const excess = toPixels(layout.extents.width) - area.width;
    return { left: excess > 0 && scroll > 0, right: excess > 0 && scroll < excess };
  }

  get #shown(): string {
    const entry = this.#entry;
    return shownText(entry.props, this.#text(), {
      code: () => entry.style.widget.number("GtkEntry-invisible-char"),
      fontHas: (mask) => entry.context.typesetter(entry.style.get("-gtk-dpi")).hasCharacter(fontOf(entry.style), mask),
    });
  }

  /** Text with no direction of its own follows the keyboard while the entry has the focus. */
  #directionOf(text: string): Direction {
    const { props, hasFocus, direction } = this.#entry;
    return (props.flag("visibility", true) ? strongDirection(text) : undefined) ?? (hasFocus ? "ltr" : direction);
  }
}
