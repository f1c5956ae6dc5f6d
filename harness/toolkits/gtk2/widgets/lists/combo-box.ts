import { largest } from "../../../../base/geometry/numbers.ts";
import { atLeast, inset, mirror, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { parseFontDescription } from "../../../../graphics/text/font-description.ts";
import { toPixels } from "../../../../graphics/text/types.ts";
import { type ChildSpec, type ObjectSpec, objectSpec } from "../../../../model/object-spec.ts";
import type { Row } from "../../../common/lists/model.ts";
import { bindingsOf, type CellPacking, isCellRenderer } from "../../../common/lists/renderer.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Box } from "../basic/box.ts";
import { Separator } from "../basic/separator.ts";
import { ToggleButton } from "../basic/toggle-button.ts";
import { EventBox } from "../containers/event-box.ts";
import { Frame } from "../containers/frame.ts";
import { Arrow } from "../controls/arrow.ts";
import { Entry } from "../text/entry.ts";
import { Widget } from "../widget.ts";
import { CellView } from "./cell-view.ts";
import { CellRenderer } from "./cells/renderer.ts";
import { choiceOf } from "./combo-choice.ts";

const SENSITIVITIES = ["auto", "on", "off"] as const;
const ITEM_PADDING = 9;

/**
 * A face, which is a cell view or an entry, and a button. In the menu look a cell view lies on the button; otherwise
 * the button stands beside the face.
 */
export class ComboBox extends Widget {
  readonly #button = this.adopt(this.create(ToggleButton, "GtkToggleButton"), { internal: true });
  readonly #arrow = this.create(Arrow, "GtkArrow", { "arrow-type": "down", "shadow-type": "none" });
  readonly #cells = this.create(CellView, "GtkCellView");
  #face: Widget = this.adopt(this.#hasEntry ? this.create(Entry, "GtkEntry") : this.#cells);
  #separator: Widget | undefined;
  #frame: Widget | undefined;

  get #hasEntry(): boolean {
    return this.isA("GtkComboBoxEntry") || this.props.flag("has-entry", false);
  }

  get #hasFrame(): boolean {
    return this.props.flag("has-frame", true);
  }

  get #looksLikeList(): boolean {
    return this.props.int("wrap-width", 0) === 0 && this.style.flag("appears-as-list");
  }

  get #shadow(): Shadow {
    return this.style.choice<Shadow>("shadow-type");
  }

  override get facts(): WidgetFacts {
    return { hasFrame: this.#hasFrame, hasEntry: this.#hasEntry, appearsAsList: this.style.flag("appears-as-list") };
  }

  override get children(): readonly Widget[] {
    return [this.#button, this.#frame, this.#face].filter((child) => child !== undefined);
  }

  override add(child: Widget): void {
    this.release(this.#face);
    this.#face = this.adopt(child);
  }

  override addObject(child: ChildSpec): void {
    if (isCellRenderer(child)) this.pack(child.object, { bindings: bindingsOf(child) });
  }

  pack(renderer: ObjectSpec, packing: CellPacking): void {
    this.#cells.renderers.push(new CellRenderer(renderer, packing));
  }

  override internalChild(name: string): Widget | undefined {
    return name === "entry" && this.#hasEntry ? this.#face : undefined;
  }

  override finish(): void {
    const { model, row, text } = choiceOf(this);
    this.#cells.model = model;
    this.#cells.row = row;
    if (this.isA("GtkComboBoxText")) {
      const label = new CellRenderer(objectSpec("GtkCellRendererText"), { bindings: { text: 0 }, expand: true });
      this.#cells.renderers.unshift(label);
    }
    const sensitivity = this.props.choice("button-sensitivity", SENSITIVITIES, "auto");
    this.#button.props.set("sensitive", sensitivity === "auto" ? Boolean(model?.rows.length) : sensitivity === "on");
    if (this.#hasEntry && this.#face instanceof Entry) this.#prepareEntry(this.#face, text);
    if (this.props.flag("popup-shown", false)) this.unsupported("the pop-up", "popup-shown");
  }

  #prepareEntry(entry: Entry, text: string | undefined): void {
    entry.fillsAllocation = true;
    if (!entry.props.has("has-frame")) entry.props.set("has-frame", this.#hasFrame);
    if (text !== undefined && !entry.props.has("text")) entry.props.set("text", text);
  }

  override applyStyle(): void {
    if (this.#looksLikeList) this.#buildListLook();
    else this.#buildMenuLook();
    if (this.#face instanceof Entry) this.#face.props.set("shadow-type", this.#shadow === "none" ? "in" : "none");
  }

  #buildMenuLook(): void {
    const box = this.#button.setChild(this.create(Box, "GtkHBox"));
    if (this.#face === this.#cells) this.#separator = box.adopt(this.create(Separator, "GtkVSeparator"));
    box.adopt(this.#arrow);
  }

  #buildListLook(): void {
    this.#button.setChild(this.#arrow);
    if (this.#face !== this.#cells) return;
    const eventBox = (sensitive: boolean): EventBox =>
      this.create(EventBox, "GtkEventBox", { "visible-window": false, sensitive });
    const frame = this.#hasFrame ? this.create(Frame, "GtkFrame", { "shadow-type": "in" }) : eventBox(true);
    frame.setChild(eventBox(this.#button.props.flag("sensitive", true)));
    this.#frame = this.adopt(frame, { internal: true });
    this.#cells.backdrop = () => this.style.base(this.state);
  }

  override focus(): Widget | undefined {
    return (this.#hasEntry ? this.#face : this.#button).focus();
  }

  override hover(part?: string): void {
    if (part === "button") this.#actOnButton("hover");
    else super.hover();
  }

  override press(part?: string): void {
    if (part === "button") this.#actOnButton("press");
    else super.press();
  }

  /** A cell view that lies on the button shares its state. */
  #actOnButton(action: "hover" | "press"): void {
    if (!this.#button.isSensitive) return;
    this.#button[action]();
    if (this.#separator) this.#cells.setState(this.#button.state);
  }

  /** The room that the combo box's own shadow takes, across and down. */
  get #edge(): [x: number, y: number] {
    return this.#shadow === "none" ? [0, 0] : [this.style.xthickness, this.style.ythickness];
  }

  get #frameEdge(): [x: number, y: number] {
    return this.#frame && this.#hasFrame ? [this.#frame.style.xthickness, this.#frame.style.ythickness] : [0, 0];
  }

  #buttonEdge(border: number): [x: number, y: number] {
    const { xthickness, ythickness } = this.#button.style;
    return [border + this.focusExtent + xthickness, border + this.focusExtent + ythickness];
  }

  /** A cell view has room for any row that could be chosen. */
  get #faceSize(): Size {
    const rows = this.#face === this.#cells ? (this.#cells.model?.rows ?? []) : [];
    const sizes = [this.#face.request, ...rows.map((row) => this.#cells.sizeOf(row))];
    const widths = [...sizes.map(({ width }) => width), ...rows.map((row) => this.#itemWidth(row))];
    return { width: largest(widths), height: largest(sizes.map(({ height }) => height)) };
  }

  /** Each of the `<items>` widens the face as it is added, while the face still has the default font. */
  #itemWidth({ values: [text] }: Row): number {
    if (this.props.has("model")) return 0;
    const font = parseFontDescription(this.style.settings.string("gtk-font-name") ?? "Sans 10");
    return this.layoutText({ text: `${text}`, font }).pixels.width + ITEM_PADDING;
  }

  #sizeArrow(): void {
    const { ascent, descent } = this.context.typesetter.metrics(this.#face.style.font);
    const side = Math.max(this.style.number("arrow-size"), toPixels(ascent + descent));
    this.#arrow.props.assign({ values: { "width-request": side, "height-request": side } });
  }

  protected override measure(): Size {
    this.#sizeArrow();
    const face = this.#faceSize;
    if (this.#separator) {
      const content = sideBySide(face, sideBySide(this.#separator.request, this.#arrow.request));
      return padded(padded(content, ...this.#buttonEdge(this.borderWidth)), ...this.#edge);
    }
    const focusRoom = this.#looksLikeList ? this.style.number("focus-line-width") : 0;
    const framed = padded(padded(face, focusRoom, 0), ...this.#frameEdge);
    return padded(sideBySide(framed, this.#button.request), ...this.#edge);
  }

  protected override place(box: Rect): void {
    const directed = (place: Rect): Rect => (this.isRtl ? mirror(place, box) : place);
    const inner = inset(box, ...this.#edge);
    if (this.#separator) {
      this.#button.allocate(inner);
      const [rest, arrow] = cutEnd(inset(inner, ...this.#buttonEdge(0)), this.#arrow.request.width);
      const [face, separator] = cutEnd(rest, this.#separator.request.width);
      this.#arrow.allocate(directed(arrow));
      this.#separator.allocate(directed(separator));
      this.#face.allocate(directed(face));
      return;
    }
    const [rest, button] = cutEnd(inner, this.#button.request.width);
    const room = directed(this.#looksLikeList ? inset(rest, this.borderWidth) : rest);
    this.#button.allocate(directed(button));
    this.#frame?.allocate(room);
    this.#face.allocate(inset(atLeast(room, 1), ...this.#frameEdge));
  }

  override paint(painter: Painter): void {
    if (this.#shadow !== "none") painter.unclipped.shadow("combobox", "normal", this.#shadow, this.allocation);
    super.paint(painter);
  }
}

function sideBySide(a: Size, b: Size): Size {
  return { width: a.width + b.width, height: Math.max(a.height, b.height) };
}

function cutEnd({ x, y, width, height }: Rect, length: number): [rest: Rect, end: Rect] {
  return [rect(x, y, width - length, height), rect(x + width - length, y, length, height)];
}
