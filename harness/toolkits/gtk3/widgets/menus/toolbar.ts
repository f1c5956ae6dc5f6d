import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { largest, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect } from "../../../../base/geometry/rect.ts";
import { toPixels } from "../../../../graphics/text/types.ts";
import { fittedLengths, needsArrow, type RowItem } from "../../../common/widgets/toolbar-row.ts";
import { TOOLBAR_STYLES, type ToolbarStyle } from "../../../common/widgets/toolbar-style.ts";
import { ToggleButton } from "../basic/toggle-button.ts";
import { along, exactly, type Measure, type Orientation } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { preferredSize } from "../preferred-size.ts";
import { Widget } from "../widget.ts";
import { ToolItem } from "./tool-item.ts";

/** An item that is wider than this many characters does not make the others as wide. */
const WIDEST_SHARED = 13;

function leastSize(widget: Widget, orientation: Orientation): number {
  return preferredSize(widget, "minimum")[orientation === "horizontal" ? "width" : "height"];
}

export class Toolbar extends Widget {
  /** Opens a menu of the items that do not fit. While it is hidden, it has no size. */
  readonly #arrow = this.adopt(this.create(ToggleButton, "GtkToggleButton", { visible: false }));
  readonly #items: ToolItem[] = [];

  override add(child: Widget): void {
    if (child instanceof ToolItem) this.#items.push(this.adopt(child, this.isRtl ? { index: 0 } : {}));
    else throw new InputError(`a ${this.type} holds tool items only, and no ${child.type}`, child.props.position(""));
  }

  override finish(): void {
    const icon = this.orientation === "horizontal" ? "pan-down-symbolic" : "pan-end-symbolic";
    this.#arrow.setChild(this.make("GtkImage", { "icon-name": icon, name: "gtk-toolbar-arrow" }));
  }

  override applyStyle(): void {
    this.#arrow.props.set("relief", this.relief);
  }

  override get children(): readonly Widget[] {
    return [...this.#items, this.#arrow];
  }

  get orientation(): Orientation {
    return orientationOf(this);
  }

  get toolbarStyle(): ToolbarStyle {
    return this.props.choice("toolbar-style", TOOLBAR_STYLES, "both-horiz");
  }

  get iconSize(): string {
    return this.props.string("icon-size") ?? "large-toolbar";
  }

  get relief(): string {
    return this.style.widget.choice("GtkToolbar-button-relief");
  }

  protected override updateNodes(): void {
    showOrientation(this.node, this.orientation);
  }

  protected override measureContent(orientation: Orientation): Measure {
    const arrow = this.#showsArrow ? leastSize(this.#arrow, orientation) : 0;
    if (orientation !== this.orientation) {
      return exactly(largest([arrow, ...this.#shownItems.map((item) => leastSize(item, orientation))]));
    }
    const natural = sum(this.#row.map(({ length }) => length));
    return { minimum: this.#showsArrow ? Math.min(arrow, natural) : natural, natural };
  }

  protected override placeContent(area: Rect): void {
    const { orientation } = this;
    const [line, row] = [along(orientation, area), this.#row];
    const hasArrow = this.#showsArrow && needsArrow(row, line.width);
    if (hasArrow !== this.#arrow.visible) {
      this.#arrow.props.set("visible", hasArrow);
      this.#arrow.refresh();
      this.#arrow.queueResize();
    }
    const put = (widget: Widget, offset: number, width: number): void => {
      const place = { ...line, x: line.x + offset, width };
      widget.allocate(along(orientation, this.isRtl && orientation === "horizontal" ? mirror(place, line) : place));
    };
    const room = line.width - leastSize(this.#arrow, orientation);
    const lengths = fittedLengths(row, room, () => this.style.widget.number("GtkToolbar-max-child-expand"));
    for (const item of this.#items) item.childVisible = false;
    let offset = 0;
    for (const [index, item] of this.#shownItems.entries()) {
      const length = lengths[index] ?? 0;
      item.childVisible = length > 0 && line.height > 0;
      if (item.childVisible) put(item, offset, length);
      offset += length;
    }
    put(this.#arrow, room, line.width - room);
  }

  get #showsArrow(): boolean {
    return this.props.flag("show-arrow", true);
  }

  get #shownItems(): ToolItem[] {
    return this.#items.filter((item) => item.visible && item.props.flag(`visible-${this.orientation}`, true));
  }

  get #row(): RowItem[] {
    const { orientation } = this;
    const items = this.#shownItems;
    const widest = toPixels(WIDEST_SHARED * this.fontMetrics.charWidth);
    const hasLabelsBeside = this.toolbarStyle === "both-horiz" && orientation === "horizontal";
    const alike = items.filter(
      (item) => item.isHomogeneous && leastSize(item, "horizontal") <= widest && !(hasLabelsBeside && item.isImportant),
    );
    const shared = largest(alike.map((item) => leastSize(item, orientation)));
    return items.map((item) => ({
      length: alike.includes(item) ? shared : leastSize(item, orientation),
      expands: item.packing.flag("expand", false),
      overflowsToMenu: item.overflowsToMenu,
    }));
  }
}
