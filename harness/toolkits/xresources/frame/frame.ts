import { div } from "../../../base/geometry/numbers.ts";
import { inset, insetBy, NO_BORDER, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Tag } from "../../../model/object-spec.ts";
import { FRAME } from "../catalog.ts";
import type { Part, Program } from "../drawing/part.ts";
import type { Toolkit } from "../emacs-defaults.ts";
import type { Scope } from "../scope.ts";
import { drawFaceBox, drawHorizontalBar, drawToolBar, drawVerticalBar, TOOL_BAR_HEIGHT } from "./bars.ts";
import { Faces } from "./faces.ts";
import { drawLine, type LineStyle, type Run, readRuns } from "./text.ts";

export interface FrameContent {
  readonly toolkit: Toolkit;
  /** The size in characters where no `geometry` gives one. */
  readonly columns: number;
  readonly rows: number;
  readonly buffer: string;
  readonly prompt: string;
  readonly lines: readonly Tag[];
  /** The width of GTK's scroll bar, which GTK then draws. */
  readonly gtkScrollBar?: number | undefined;
}

const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const [FRINGE, SCROLL_BAR] = [8, 16];

/** What Emacs draws itself: the tool bar, one window with its fringes and mode line, and the minibuffer. */
export class Frame implements Part {
  readonly width: number;
  readonly height: number;
  readonly #scope: Scope;
  readonly #content: FrameContent;
  readonly #faces: Faces;
  readonly #lineHeight: number;
  readonly #border: number;
  readonly #toolBar: number;
  readonly #minibuffer: number;
  readonly #horizontalBar: number;
  readonly #fringes: { readonly left: number; readonly right: number };
  readonly #scrollBar: { readonly left: number; readonly right: number };

  constructor(program: Program, content: FrameContent) {
    const { scope } = program;
    [this.#scope, this.#content, this.#faces] = [scope, content, new Faces(program)];
    const isGtk = content.toolkit === "gtk";
    const pen = this.#faces.pen(this.#faces.plain.font);
    const { columns = content.columns, rows = content.rows } = scope.get(FRAME.geometry) ?? {};
    this.#lineHeight = pen.height;
    this.#border = scope.get(FRAME.internalBorder) ?? scope.get(FRAME.internalBorderWidth) ?? (isGtk ? 0 : 1);
    this.#toolBar = !isGtk && scope.get(FRAME.toolBar) !== false ? TOOL_BAR_HEIGHT : 0;
    this.#minibuffer = scope.get(FRAME.minibuffer) === "none" ? 0 : pen.height;
    const hasHorizontal = !isGtk && (scope.get(FRAME.horizontalScrollBars) ?? "none") !== "none";
    this.#horizontalBar = hasHorizontal ? scope.get(FRAME.scrollBarHeight) || SCROLL_BAR : 0;
    this.#fringes = { left: scope.get(FRAME.leftFringe) ?? FRINGE, right: scope.get(FRAME.rightFringe) ?? FRINGE };
    this.#scrollBar = this.#scrollBarRoom();
    const sides = this.#fringes.left + this.#fringes.right + this.#scrollBar.left + this.#scrollBar.right;
    this.width = Math.max(1, columns) * div(pen.widthOf(PRINTABLE), PRINTABLE.length) + sides + 2 * this.#border;
    this.height = Math.max(3, rows) * pen.height + this.#toolBar + this.#horizontalBar + 2 * this.#border;
  }

  /** Where the window's scroll bar goes. It is empty when there is none. */
  scrollBarIn(box: Rect): Rect {
    return this.#besideText(this.#rowsIn(box).text);
  }

  draw(canvas: Canvas, box: Rect): void {
    const { text, modeLine, minibuffer } = this.#rowsIn(box);
    const { lines, prompt } = this.#content;
    const faces = this.#faces;
    canvas.fillRect(box, faces.plain.background);
    if (this.#toolBar > 0) {
      drawToolBar(canvas, rect(text.x, box.y, text.width, this.#toolBar), faces);
    }
    this.#drawWindow(
      canvas,
      text,
      lines.map((line) => readRuns(line, faces)),
    );
    if (this.#horizontalBar > 0) {
      const row = { ...modeLine, y: text.y + text.height, height: this.#horizontalBar };
      drawHorizontalBar(canvas, insetBy(row, { ...NO_BORDER, ...this.#scrollBar }), this.#scope, faces);
    }
    this.#drawModeLine(canvas, modeLine);
    if (minibuffer.height > 0) {
      this.#drawWindow(canvas, minibuffer, prompt ? [[{ text: prompt, face: faces.get("minibuffer-prompt") }]] : []);
    }
  }

  #scrollBarRoom(): { left: number; right: number } {
    const { toolkit, gtkScrollBar } = this.#content;
    const given = this.#scope.get(FRAME.verticalScrollBars) ?? "usual";
    if (given === "none") return { left: 0, right: 0 };
    const width = toolkit === "gtk" ? (gtkScrollBar ?? 0) : this.#scope.get(FRAME.scrollBarWidth) || SCROLL_BAR;
    const isRight = given === "right" || (given === "usual" && toolkit === "gtk");
    return isRight ? { left: 0, right: width } : { left: width, right: 0 };
  }

  #rowsIn(box: Rect): Record<"text" | "modeLine" | "minibuffer", Rect> {
    const { x, y, width, height } = inset(insetBy(box, { ...NO_BORDER, top: this.#toolBar }), this.#border);
    const textHeight = height - this.#lineHeight - this.#minibuffer;
    return {
      text: rect(x, y, width, textHeight - this.#horizontalBar),
      modeLine: rect(x, y + textHeight, width, this.#lineHeight),
      minibuffer: rect(x, y + height - this.#minibuffer, width, this.#minibuffer),
    };
  }

  #besideText({ x, y, width, height }: Rect): Rect {
    const { left, right } = this.#scrollBar;
    return rect(left > 0 ? x : x + width - right, y, left + right, height);
  }

  #lineStyle(spacing: number): LineStyle {
    return { faces: this.#faces, spacing, cursorType: () => this.#scope.get(FRAME.cursorType) };
  }

  #drawWindow(canvas: Canvas, box: Rect, lines: readonly Run[][]): void {
    const bar = this.#besideText(box);
    if (bar.width > 0 && this.#content.toolkit !== "gtk") drawVerticalBar(canvas, bar, this.#scope, this.#faces);
    const body = insetBy(box, { ...NO_BORDER, ...this.#scrollBar });
    const area = insetBy(body, { ...NO_BORDER, ...this.#fringes });
    canvas.fillRect(body, this.#faces.get("fringe").background);
    canvas.fillRect(area, this.#faces.plain.background);
    const style = this.#lineStyle(this.#scope.get(FRAME.lineSpacing) ?? 0);
    canvas.clip(area, () => {
      let { y } = area;
      for (const runs of lines) if (y < area.y + area.height) y += drawLine(canvas, style, runs, { ...area, y });
    });
  }

  #drawModeLine(canvas: Canvas, box: Rect): void {
    const face = this.#faces.get("mode-line");
    const runs = [
      { text: " U:**-  ", face },
      { text: this.#content.buffer, face: { ...face, font: { ...face.font, weight: 700 } } },
      { text: "   All L1", face },
    ];
    canvas.fillRect(box, face.background);
    canvas.clip(box, () => drawLine(canvas, this.#lineStyle(0), runs, inset(box, face.box ? 1 : 0, 0)));
    drawFaceBox(canvas, box, face, this.#faces);
  }
}
