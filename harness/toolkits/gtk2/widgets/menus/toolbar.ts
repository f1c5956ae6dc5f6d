import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { largest, sum } from "../../../../base/geometry/numbers.ts";
import {
  inset,
  isEmpty,
  mirror,
  padded,
  type Rect,
  rect,
  type Size,
  translate,
  transpose,
} from "../../../../base/geometry/rect.ts";
import { toPixels } from "../../../../graphics/text/types.ts";
import { fittedLengths, needsArrow, type RowItem } from "../../../common/widgets/toolbar-row.ts";
import { TOOLBAR_STYLES, type ToolbarStyle } from "../../../common/widgets/toolbar-style.ts";
import { ORIENTATIONS, type Orientation, type Relief, type Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import { ArrowButton } from "./arrow-button.ts";
import { barFrame } from "./bar-frame.ts";
import { ToolItem, type ToolShell } from "./tool-item.ts";

/** An item wider than this many characters keeps its own width, and does not widen the others. */
const WIDEST_HOMOGENEOUS = 13;

export class Toolbar extends Widget implements ToolShell {
  readonly #items: Widget[] = [];
  readonly #overflow = this.create(ArrowButton, "GtkToggleButton");

  get orientation(): Orientation {
    return this.props.choice("orientation", ORIENTATIONS, "horizontal");
  }

  get toolbarStyle(): ToolbarStyle {
    if (this.props.has("toolbar-style")) return this.props.choice("toolbar-style", TOOLBAR_STYLES, "both");
    return this.style.settings.choice<ToolbarStyle>("gtk-toolbar-style");
  }

  get iconSize(): string {
    const own = this.props.flag("icon-size-set", true) ? this.props.string("icon-size") : undefined;
    return own ?? this.style.settings.choice("gtk-toolbar-icon-size");
  }

  get relief(): Relief {
    return this.style.choice<Relief>("button-relief");
  }

  override get facts(): WidgetFacts {
    return { orientation: this.orientation };
  }

  /** A toolbar holds tool items or, as before GTK 2.4, any widgets. */
  override add(child: Widget): void {
    if (this.#items.length > 0 && child instanceof ToolItem !== this.#items[0] instanceof ToolItem) {
      const message = `${this.type} cannot mix tool items with other widgets; put each of those in a GtkToolItem`;
      throw new InputError(message, child.props.position(""));
    }
    if (child instanceof ToolItem) child.shell = this;
    this.#items.push(this.adopt(child));
  }

  override finish(): void {
    this.#overflow.arrow.props.set("name", "gtk-toolbar-arrow");
    this.adopt(this.#overflow, { internal: true });
  }

  override applyStyle(): void {
    if (this.#mayOverflow) this.#overflow.match(this);
  }

  override hover(part?: string): void {
    if (part === "arrow") this.#overflow.hover();
    else super.hover();
  }

  override press(part?: string): void {
    if (part === "arrow") this.#overflow.press();
    else super.press();
  }

  get #mayOverflow(): boolean {
    return this.props.flag("show-arrow", true) && this.#items[0] instanceof ToolItem;
  }

  get #axis(): keyof Size {
    return this.orientation === "horizontal" ? "width" : "height";
  }

  get #padding(): number {
    return this.borderWidth + this.style.number("internal-padding");
  }

  get #shownItems(): Widget[] {
    return this.#items.filter((item) => item.visible && item.props.flag(`visible-${this.orientation}`, true));
  }

  #isHomogeneous(item: Widget): boolean {
    if (!(item instanceof ToolItem) || !item.isHomogeneous) return false;
    if (item.isImportant && this.orientation === "horizontal" && this.toolbarStyle === "both-horiz") return false;
    const { charWidth } = this.context.typesetter.metrics(this.style.font);
    return item.request.width <= toPixels(WIDEST_HOMOGENEOUS * charWidth);
  }

  #row(items: readonly Widget[]): RowItem[] {
    const axis = this.#axis;
    const equals = new Set(items.filter((item) => this.#isHomogeneous(item)));
    const common = largest([...equals].map((item) => item.request[axis]));
    return items.map((item) => ({
      length: equals.has(item) ? common : item.request[axis],
      expands: item instanceof ToolItem && item.packing.flag("expand", false),
      overflowsToMenu: item instanceof ToolItem && item.overflowsToMenu,
    }));
  }

  /** A toolbar that may overflow asks for no more length than its arrow needs. */
  protected override measure(): Size {
    const [axis, items] = [this.#axis, this.#shownItems];
    const arrow = this.#mayOverflow ? [this.#overflow] : [];
    const along = Math.min(
      sum(this.#row(items).map(({ length }) => length)),
      ...arrow.map(({ request }) => request[axis]),
    );
    const across = largest([...items, ...arrow].map(({ request }) => request[axis === "width" ? "height" : "width"]));
    const content = axis === "width" ? { width: along, height: across } : { width: across, height: along };
    const frame = barFrame(this.style);
    return padded(content, this.#padding + frame.width, this.#padding + frame.height);
  }

  protected override place(box: Rect): void {
    const frame = barFrame(this.style);
    const framed = inset(box, frame.width, frame.height);
    const padding = this.#padding;
    const inside = inset(this.#axis === "width" ? framed : transpose(framed), padding);
    const items = this.#shownItems;
    const row = this.#row(items);
    const overflows = this.#mayOverflow && needsArrow(row, inside.width);
    const arrowLength = overflows ? this.#overflow.request[this.#axis] : 0;
    const lengths = fittedLengths(row, inside.width - arrowLength, () => this.style.number("max-child-expand"));

    for (const child of this.children) child.childVisible = false;
    let x = inside.x;
    items.forEach((item, index) => {
      const slot = rect(x, inside.y, lengths[index] ?? 0, inside.height);
      if (!isEmpty(slot)) this.#show(item, slot, inside);
      x += slot.width;
    });
    // GTK takes the padding off the far end twice more than it should, for the arrow and for right-to-left layout.
    const arrowX = inside.x + inside.width - 2 * padding - arrowLength;
    if (overflows) this.#show(this.#overflow, rect(arrowX, inside.y, arrowLength, inside.height), inside);
  }

  /** Places a child whose slot in the row is given as for a horizontal toolbar that runs from left to right. */
  #show(child: Widget, slot: Rect, row: Rect): void {
    child.childVisible = true;
    if (this.orientation === "vertical") child.allocate(transpose(slot));
    else child.allocate(this.isRtl ? translate(mirror(slot, row), -2 * this.#padding, 0) : slot);
  }

  override paint(painter: Painter): void {
    const shadow = this.style.choice<Shadow>("shadow-type");
    painter.box("toolbar", this.state, shadow, inset(this.allocation, this.borderWidth));
    super.paint(painter);
  }
}
