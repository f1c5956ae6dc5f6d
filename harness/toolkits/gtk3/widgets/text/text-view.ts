import {
  atLeast,
  type Border,
  inset,
  NO_BORDER,
  type Point,
  type Rect,
  type Size,
  translate,
} from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { givenText } from "../../../common/text/entry-text.ts";
import { type FlowView, type Paragraph, stacked, TextFlow } from "../../../common/text/text-flow.ts";
import type { Selection } from "../../../common/widgets/selection.ts";
import { StyleNode } from "../../css/node.ts";
import type { Style } from "../../css/style.ts";
import { drawBackground, type PaintTarget, textColorOf } from "../../paint/index.ts";
import { roundedSides } from "../css-box.ts";
import { addBorders, bothSides, exactly, type Measure, type Orientation } from "../measure.ts";
import { drawFramed } from "../saved-style.ts";
import { ScrollingView } from "../scrolling-view.ts";
import { drawBlockCursor, drawCursor } from "./cursor.ts";
import { selectionOf } from "./selection.ts";

const CURSOR_ROOM = 1;
/** What the text wraps at in a view that never gets a place. */
const UNPLACED_WIDTH = 200;

export class TextView extends ScrollingView {
  readonly #text = new StyleNode("text", [], this.node);
  readonly #selectionNode = new StyleNode("selection", [], this.#text);
  /** GTK sets the text only once it has a width, and then asks for the size that the text took. */
  #flow: TextFlow | undefined;
  /** The paragraphs' sizes that count so far. Those out of view follow a new width only after the layout. */
  #counted: readonly Size[] = [];
  /** GTK reads the padding only when it first draws the view. */
  #hasPadding = false;

  override whenIdle(): void {
    const before = this.#textSize;
    if (!this.#flow || this.#hasPadding !== this.isMapped) {
      this.#hasPadding = this.isMapped;
      this.#flow = this.#flowAt(this.assigned ? this.#view.width : UNPLACED_WIDTH);
    }
    if (
      this.#count(
        this.#flow.paragraphs.map(({ size }) => size),
        before,
      )
    )
      this.queueResize();
  }

  protected override updateNodes(): void {
    super.updateNodes();
    this.node.setClass("monospace", this.props.flag("monospace", false));
    this.#text.state = this.state;
    this.#selectionNode.state = this.state;
    this.#selectionNode.visible = this.#hasSelection;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return exactly(this.#textSize[orientation === "horizontal" ? "width" : "height"] + 2 * this.borderWidth);
  }

  protected override placeContent(): void {
    const view = this.#view;
    this.#flow = this.#flowAt(view.width);
    const inView: Size[] = [];
    let bottom = 0;
    for (const { size } of this.#flow.paragraphs) {
      if (bottom < view.height) inView.push(size);
      bottom += size.height;
    }
    if (this.#count([...inView, ...this.#counted.slice(inView.length)])) this.outdateSize();
  }

  #flowAt(width: number): TextFlow {
    const room = Math.max(1, width - CURSOR_ROOM) - bothSides(this.#edges, "horizontal");
    return new TextFlow(this.#flowView, givenText(this), this.#selection.cursor, room, 3);
  }

  /** Returns whether the text's size changes. */
  #count(sizes: readonly Size[], before = this.#textSize): boolean {
    this.#counted = sizes;
    const { width, height } = this.#textSize;
    this.position.resize({ width: width + CURSOR_ROOM, height }, this.#view);
    return width !== before.width || height !== before.height;
  }

  protected override drawContent(target: PaintTarget): void {
    const [view, { left, top }] = [this.#view, this.#edges];
    const page = translate(this.position.contentBehind(view), left, 0);
    drawBackground(target, this.style, this.allocation);
    target.canvas.clip(view, () => {
      drawFramed(target, this.#textStyle, page);
      for (const paragraph of this.#flow?.paragraphs ?? []) {
        const y = page.y + top + paragraph.origin.y;
        if (y + paragraph.layout.pixels.height < view.y || y > view.y + view.height) continue;
        this.#drawParagraph(target, paragraph, { x: page.x, y: page.y + top });
      }
    });
  }

  get #textStyle(): Style {
    return this.context.styles.of(this.#text);
  }

  get #view(): Rect {
    return atLeast(inset(this.allocation, this.borderWidth), 1);
  }

  /** What scrolls with the text around it. A text view leaves room for a border, but draws none. */
  get #edges(): Border {
    const { props, style } = this;
    const margins = { ...NO_BORDER, top: props.int("top-margin", 0), bottom: props.int("bottom-margin", 0) };
    if (!this.#hasPadding) return margins;
    return addBorders(roundedSides(style, "padding"), roundedSides(style, "border"), margins);
  }

  get #textSize(): Size {
    const [size, edges] = [stacked(this.#counted), this.#edges];
    return {
      width: size.width + bothSides(edges, "horizontal"),
      height: size.height + bothSides(edges, "vertical"),
    };
  }

  get #flowView(): FlowView {
    const letterSpacing = Math.trunc(this.#textStyle.get("letter-spacing") * PANGO_SCALE);
    const spansOf = (text: string) => (letterSpacing === 0 ? [] : [{ start: 0, end: text.length, letterSpacing }]);
    const { props, direction } = this;
    return { props, direction, layoutText: (request) => this.layoutText({ ...request, spans: spansOf(request.text) }) };
  }

  /** Filling a buffer leaves the cursor at its end. */
  get #selection(): Selection {
    return selectionOf(this, givenText(this), -1);
  }

  get #hasSelection(): boolean {
    const { start, end } = this.#selection;
    return start < end;
  }

  #drawParagraph(target: PaintTarget, paragraph: Paragraph, corner: Point): void {
    const [{ canvas }, { layout, start, end }, { props }] = [target, paragraph, this];
    const origin = { x: corner.x + paragraph.origin.x, y: corner.y + paragraph.origin.y };
    const selection = this.#selection;
    if (layout.text !== "") layout.draw(canvas, origin.x, origin.y, textColorOf(target, this.#textStyle));
    if (this.#hasSelection) {
      const boxes = this.#flow?.selected(paragraph, selection) ?? [];
      if (boxes.length === 0) return;
      const style = this.context.styles.of(this.#selectionNode);
      const region = boxes.reduce((path, box) => path.rect(translate(box, corner.x, corner.y)), new Path());
      canvas.fill(region, style.get("background-color"));
      canvas.clip(region, () => layout.draw(canvas, origin.x, origin.y, textColorOf(target, style), true));
    } else if (
      this.hasFocus &&
      props.flag("cursor-visible", true) &&
      start <= selection.cursor &&
      selection.cursor <= end
    ) {
      const overwrites = props.flag("overwrite", false) && props.flag("editable", true);
      (overwrites ? drawBlockCursor : drawCursor)(target, this, layout, origin, selection.cursor - start);
    }
  }
}
