import type { Rect } from "../../../../base/geometry/rect.ts";
import { type ChildSpec, objectSpec } from "../../../../model/object-spec.ts";
import { drawIconSource, type PaintTarget } from "../../paint/index.ts";
import { Box } from "../basic/box.ts";
import { ToggleButton } from "../basic/toggle-button.ts";
import { type Measure, NOTHING, type Orientation, withoutBaseline } from "../measure.ts";
import { Widget } from "../widget.ts";
import type { WidgetState } from "../widget-state.ts";
import { CellView } from "./cell-view.ts";
import { CellRenderer } from "./cells/renderer.ts";
import { choiceOf } from "./combo-choice.ts";

/** GtkIcon, which shows its node's `-gtk-icon-source`. */
class Arrow extends Widget {
  protected override updateNodes(): void {
    this.node.name = "arrow";
  }

  protected override measureContent(): Measure {
    return NOTHING;
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    drawIconSource(target, this.style, area);
  }
}

class ComboButton extends ToggleButton {
  protected override showKind(): void {
    this.node.setClass("combo");
  }
}

export class ComboBox extends Widget {
  readonly #box = this.adopt(this.create(Box, "GtkBox").addClass("linked"));
  readonly #button = this.#box.pack(this.create(ComboButton, "GtkToggleButton"), { "pack-type": "end" });
  readonly #face = this.#button.setChild(this.create(Box, "GtkBox"));
  /** An entry, or a widget of the scene's that takes the place of the cells. */
  #child: Widget | undefined = this.props.flag("has-entry", false)
    ? this.#addChild(this.make("GtkEntry").addClass("combo"))
    : undefined;
  readonly #cellView = this.#makeCellView();

  override add(child: Widget): void {
    this.#child = this.#addChild(child);
  }

  override addObject(child: ChildSpec): void {
    this.#cellView.cells.add(child);
  }

  override internalChild(name: string): Widget | undefined {
    return name === "entry" ? this.#child : undefined;
  }

  override finish(): void {
    const { props } = this;
    const { model, row, text } = choiceOf(this);
    const { cells } = this.#cellView;
    cells.addReferred(props);
    const sensitivity = props.choice("button-sensitivity", ["auto", "on", "off"], "auto");
    this.#button.props.set(
      "sensitive",
      sensitivity === "auto"
        ? (model?.rows.length ?? 1) > 0 && !(props.has("button-sensitivity") && !model)
        : sensitivity === "on",
    );
    this.#face.pack(this.create(Arrow, "GtkIcon"), { "pack-type": "end" });
    if (this.#child) {
      if (text !== undefined) this.#child.props.set("text", text);
      if (!props.flag("has-frame", true)) this.#child.props.set("has-frame", false);
      return;
    }
    cells.model = model;
    this.#cellView.row = row;
    this.#face.pack(this.#cellView);
  }

  /** Only where the choices open as a menu do the cells take on the button's states. */
  override applyStyle(): void {
    const isList = this.props.int("wrap-width", 0) === 0 && this.style.widget.flag("GtkComboBox-appears-as-list");
    this.#cellView.follows = isList ? undefined : this.#button;
  }

  /** GTK lists the entry once in its box and once as the combo box's own child. */
  override get listedChildren(): readonly Widget[] {
    return this.#child ? [this.#box, this.#child] : [this.#box];
  }

  override focus(): WidgetState | undefined {
    return (this.#child ?? this.#button).focus();
  }

  /** The part `button` is what a real pointer would be over. */
  override hover(part?: string): void {
    if (part === "button") this.#button.hover();
    else super.hover();
  }

  override press(part?: string): void {
    if (part === "button") this.#button.press();
    else super.press();
  }

  protected override expandsByItself(orientation: Orientation): boolean {
    return this.#child?.expands(orientation) ?? false;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const isOpen = orientation === "vertical" && forSize < 0;
    return withoutBaseline(this.#box.measure(orientation, isOpen ? this.#box.measure("horizontal").minimum : forSize));
  }

  protected override placeContent(area: Rect, baseline: number | undefined): void {
    this.#box.allocate(area, baseline);
  }

  #makeCellView(): CellView {
    const view = this.create(CellView, "GtkCellView", { hexpand: true, "fit-model": true });
    const packing = { bindings: { text: 0 }, expand: true };
    if (this.isA("GtkComboBoxText")) view.cells.pack(new CellRenderer(objectSpec("GtkCellRendererText"), packing));
    return view;
  }

  #addChild(child: Widget): Widget {
    return this.#box.pack(child, { expand: true });
  }
}
