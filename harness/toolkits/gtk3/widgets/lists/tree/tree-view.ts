import { largest } from "../../../../../base/geometry/numbers.ts";
import { type Border, insetBy, NO_BORDER, type Rect, rect } from "../../../../../base/geometry/rect.ts";
import type { ChildSpec } from "../../../../../model/object-spec.ts";
import { Properties } from "../../../../common/builder/properties.ts";
import { type Line, linesOf } from "../../../../common/lists/lines.ts";
import { Marks } from "../../../../common/lists/marks.ts";
import { type Model, modelOf } from "../../../../common/lists/model.ts";
import { STATE, StyleNode } from "../../../css/node.ts";
import type { PaintTarget } from "../../../paint/index.ts";
import { exactly, type Measure, type Orientation } from "../../measure.ts";
import { preferredSize } from "../../preferred-size.ts";
import { ScrollingView } from "../../scrolling-view.ts";
import type { WidgetState } from "../../widget-state.ts";
import type { RowLook } from "../cells/cell.ts";
import { SELECTION_MODES } from "../selectable.ts";
import { Column } from "./column.ts";
import { RowPainter } from "./row-painter.ts";
import { Sheet } from "./sheet.ts";

export class TreeView extends ScrollingView {
  readonly #header = new StyleNode("header", [], this.node);
  readonly #columns: Column[] = [];
  readonly #marks = new Marks(this.tags);
  #model: Model | undefined;
  #selectionMode: (typeof SELECTION_MODES)[number] = "single";
  /** The focus puts the cursor on the first row and selects it, unless the scene marks the rows itself. */
  #hadFocus = false;
  #isRealized = false;
  #measured: Sheet | undefined;
  /** As of the last time that the view was measured, and even if the header is hidden. */
  #buttonHeight = 1;
  /** The room for columns that expand. GTK works it out again only for a new width, though the columns may have grown. */
  #spare: { readonly at: number; readonly pixels: number } | undefined;

  override addObject({ object }: ChildSpec): void {
    if (object.type === "GtkTreeSelection") {
      this.#selectionMode = new Properties(object.type, object.properties, object.at).choice(
        "mode",
        SELECTION_MODES,
        "single",
      );
    } else if (object.type === "GtkTreeViewColumn") {
      const column = new Column(this, object);
      this.adopt(column.button, { under: this.#header });
      this.#columns.push(column);
    }
  }

  override finish(): void {
    this.#model = modelOf(this);
    for (const column of this.#columns) column.finish(this.#model);
  }

  override focus(): WidgetState | undefined {
    const focused = super.focus();
    this.#hadFocus ||= focused !== undefined;
    return focused;
  }

  override receiveFirstFocus(): boolean {
    this.#hadFocus = this.isMapped && this.isSensitive && this.canFocus;
    return this.#hadFocus;
  }

  get fixedBorder(): Border {
    return { ...NO_BORDER, top: this.#buttonHeight };
  }

  override realize(): void {
    this.#isRealized = true;
    for (const column of this.#columns) column.realize();
    this.queueResize();
  }

  override forgetSize(): void {
    this.#measured = undefined;
    super.forgetSize();
  }

  protected override updateNodes(): void {
    super.updateNodes();
    if (this.#isRealized) this.#markHeaders();
    this.#header.state = STATE[`dir(${this.direction})`];
    this.#measured = undefined;
  }

  protected override measureContent(orientation: Orientation): Measure {
    if (orientation === "horizontal") return exactly(this.#sheet.neededWidth);
    this.#buttonHeight = largest(this.#columns.map(({ button }) => preferredSize(button, "minimum").height));
    // GTK measures the rows when it is asked for its width, which only a height-for-width window asks for first.
    const knowsRows = this.#isRealized || this.context.objects.toplevel?.requestMode === "height-for-width";
    return exactly(this.#headerHeight + (knowsRows ? this.#sheet.height : 0));
  }

  protected override placeContent(area: Rect): void {
    this.measure("vertical");
    const [sheet, window] = [this.#sheet, this.#window];
    if (this.#spare?.at !== area.width)
      this.#spare = { at: area.width, pixels: Math.max(0, area.width - sheet.neededWidth) };
    sheet.placeColumns(area.width, this.#spare.pixels);
    this.position.resize({ width: sheet.width, height: sheet.height }, window, this.isRtl);
    const left = this.position.contentBehind(window).x;
    for (const { button, x, width } of sheet.parts.columns)
      button.allocate(rect(left + x, area.y, width, window.y - area.y));
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const window = this.#window;
    const rows = new RowPainter(target, this.#sheet, window, this.position.contentBehind(window), (line) =>
      this.#lookOf(line),
    );
    target.canvas.clip(window, () => rows.draw());
    // Without a model, GTK leaves the header blank unless it is wider than the view.
    if (this.#model || this.#sheet.neededWidth > area.width) super.drawContent(target, area);
  }

  #markHeaders(): void {
    for (const [index, { button }] of this.#columns.entries()) {
      if (this.#marks.has("header-prelight", `${index}`)) button.hover();
      if (this.#marks.has("header-active", `${index}`)) button.press();
      if (this.#marks.has("header-focused", `${index}`)) button.setState(STATE.focus);
    }
  }

  get #headerHeight(): number {
    return this.props.flag("headers-visible", true) ? this.#buttonHeight : 0;
  }

  get #window(): Rect {
    return insetBy(this.allocation, { ...NO_BORDER, top: this.#headerHeight });
  }

  get #sheet(): Sheet {
    if (this.#measured) return this.#measured;
    const [model, marks] = [this.#model, this.#marks];
    const columns = this.#columns.filter(({ visible }) => visible);
    const named = this.props.string("expander-column");
    const expanderColumn = model?.isTree ? columns.find(({ id }) => named === undefined || id === named) : undefined;
    this.#measured = new Sheet({
      view: this,
      model,
      marks,
      columns,
      expanderColumn,
      topLevel: linesOf(model?.rows ?? [], marks),
    });
    return this.#measured;
  }

  #lookOf({ row: { path }, expanded }: Line): RowLook {
    const marks = this.#marks;
    if (!marks.isEmpty)
      return {
        expanded,
        selected: marks.has("selected", path),
        hovered: marks.has("hovered", path),
        cursor: marks.has("cursor", path),
      };
    const cursor = this.#hadFocus && path === "0";
    return {
      expanded,
      cursor,
      selected: cursor && (this.#selectionMode === "single" || this.#selectionMode === "browse"),
    };
  }
}
