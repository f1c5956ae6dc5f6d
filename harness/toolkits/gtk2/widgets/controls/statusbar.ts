import { type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { parseMnemonic } from "../../../../graphics/text/markup.ts";
import type { Painter } from "../../paint/painter.ts";
import { Box } from "../basic/box.ts";
import { Frame } from "../containers/frame.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";

const GRIP_SIDE = 18;

function hasMnemonic(widget: Widget): boolean {
  if (!widget.isA("GtkLabel") || !widget.props.flag("use-underline", false)) return false;
  return parseMnemonic(widget.props.string("label") ?? "").spans.length > 0;
}

export class Statusbar extends Box {
  readonly #frame = this.adopt(this.create(Frame, "GtkFrame"));
  readonly #messageArea = this.#frame.setChild(this.create(Box, "GtkHBox", { spacing: 4 }));
  readonly #label = this.#messageArea.adopt(
    this.create(Label, "GtkLabel", { "single-line-mode": true, xalign: 0, ellipsize: "end" }),
  );
  /** The room that the children leave for the grip. */
  #gripRoom = 0;
  /** Whether GTK would place the children again, even in the same rectangle. */
  #unsettled = false;

  override get spacing(): number {
    return this.props.int("spacing", 2);
  }

  get #hasGrip(): boolean {
    return this.props.flag("has-resize-grip", true);
  }

  override internalChild(name: string): Widget | undefined {
    return name === "message_area" ? this.#messageArea : undefined;
  }

  /** `message` is not one of GTK's properties: it stands for a message pushed once the window is shown. */
  override finish(): void {
    this.#label.props.set("label", this.props.string("message") ?? "");
  }

  override applyStyle(): void {
    this.#frame.props.set("shadow-type", this.style.choice("shadow-type"));
  }

  protected override measure(): Size {
    this.#unsettled = true;
    return super.measure();
  }

  /** Hiding a window's mnemonics, as it is shown, makes all of its labels ask for their size again. */
  get #windowHidesMnemonics(): boolean {
    const window = this.context.objects.toplevel;
    if (!window || window.props.has("mnemonics-visible")) return false;
    return this.style.settings.flag("gtk-auto-mnemonics") && window.descendants().some(hasMnemonic);
  }

  get #isPlacedTwice(): boolean {
    return this.props.has("message") || this.#frame.shadow !== "in" || this.#windowHidesMnemonics;
  }

  /**
   * GTK sizes the grip by the rectangle that the bar had before, which at first is one pixel wide. So the frame runs on
   * under the grip until the bar is placed a second time.
   */
  override allocate(box: Rect): void {
    const before = this.allocation;
    const moved = (["x", "y", "width", "height"] as const).some((key) => before[key] !== box[key]);
    if (this.#hasGrip && (moved || this.#unsettled)) {
      this.#gripRoom = Math.min(GRIP_SIDE, this.#isPlacedTwice ? box.width : before.width);
    }
    this.#unsettled = false;
    super.allocate(box);
  }

  protected override place({ x, y, width, height }: Rect): void {
    super.place(rect(this.isRtl ? x + this.#gripRoom : x, y, width - this.#gripRoom, height));
  }

  override paint(painter: Painter): void {
    super.paint(painter);
    if (!this.#hasGrip) return;
    const { xthickness, ythickness } = this.style;
    const bar = this.allocation;
    const [width, height] = [Math.min(GRIP_SIDE, bar.width), Math.min(GRIP_SIDE, bar.height - ythickness)];
    const x = bar.x + (this.isRtl ? xthickness : bar.width - width);
    painter.call({
      function: "resize_grip",
      detail: "statusbar",
      state: this.state,
      edge: this.isRtl ? "south-west" : "south-east",
      rect: rect(x, bar.y + bar.height - height, width - xthickness, height - ythickness),
    });
  }
}
