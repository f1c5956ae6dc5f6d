import { half, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Box, isPackedAtEnd, moveTo } from "../basic/box.ts";
import { evenShare, grown, largestOf, type Measure, type Orientation, totalOf, towardsNatural } from "../measure.ts";
import { Widget } from "../widget.ts";
import { windowControls } from "./window-controls.ts";

const LEAST_TITLE_CHARACTERS = 5;

export class HeaderBar extends Widget {
  readonly #packed: Widget[] = [];
  #title: Widget = this.adopt(this.create(Box, "GtkBox", { orientation: "vertical", valign: "center" }));
  #isTitleCustom = false;
  /** Two empty labels outside the window, whose height the bar reserves for its own title. */
  #titleModel: Widget | undefined;
  /** The window's buttons at the start and at the end. */
  #controls: (Widget | undefined)[] = [];

  override add(child: Widget, role?: string): void {
    if (role === "title") this.#setTitle(child);
    else {
      this.#packed.push(this.adopt(child));
      this.#placeNode(child, false);
    }
  }

  override reorder(child: Widget, position: number): void {
    if (!this.#packed.includes(child) || this.#packed.indexOf(child) === position) return;
    moveTo(this.#packed, child, position);
    this.#placeNode(child, isPackedAtEnd(child));
  }

  override finish(): void {
    const { props } = this;
    const custom = this.context.objects.widget(props, "custom-title");
    if (custom) this.#setTitle(custom);
    if (this.#isTitleCustom) return;
    const subtitle = props.string("subtitle") ?? "";
    this.#addLabels(this.#title, props.string("title") ?? "", subtitle, subtitle !== "");
    this.#titleModel = this.make("GtkBox", { orientation: "vertical" });
    this.#addLabels(this.#titleModel, "", "", subtitle !== "" || props.flag("has-subtitle", true));
    this.#titleModel.refresh();
  }

  override applyStyle(): void {
    if (!this.props.flag("show-close-button", false)) return;
    this.#controls = [false, true].map((atEnd) => {
      const box = windowControls(this, atEnd, { spacing: this.#spacing, separated: this.#side(atEnd).length > 0 });
      return box && this.adopt(box, { index: atEnd === this.isRtl ? 0 : undefined });
    });
  }

  /** `part` is one of the window's buttons, such as `close`. */
  override hover(part?: string): void {
    if (part === undefined) super.hover();
    else this.#control(part)?.hover();
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.#control(part)?.press();
  }

  override get children(): readonly Widget[] {
    const [start, end] = [this.#packed.filter((child) => !isPackedAtEnd(child)), this.#packed.filter(isPackedAtEnd)];
    return [this.#controls[0], ...start, this.#title, ...end, this.#controls[1]].filter((child) => child !== undefined);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const others = this.visibleChildren.filter((child) => child !== this.#title);
    const model = this.#titleModel ?? this.#title;
    if (orientation === "horizontal") {
      const titleCount = forSize < 0 && this.#title.visible ? 1 : 0;
      const widths = [
        ...others.map((child) => child.measure(orientation, forSize)),
        (forSize < 0 ? this.#title : model).measure(orientation),
      ];
      return grown(totalOf(widths), (others.length + titleCount) * this.#spacing);
    }
    if (forSize < 0) return largestOf([...others, model].map((child) => child.measure(orientation)));
    // With children whose height depends on their width, GTK forgets the title.
    const controls = this.#controls.flatMap((box) => box?.measure(orientation) ?? []);
    return largestOf([...controls, ...this.#packedHeights(forSize)]);
  }

  /** GTK mixes the widths up: a child's place among them is the number of earlier children at the other end. */
  #packedHeights(width: number): Measure[] {
    const packed = this.#packed.filter(({ visible }) => visible);
    const { sizes } = towardsNatural(
      packed.map((child) => child.measure("horizontal")),
      width,
    );
    return packed.map((child, index) => {
      const opposites = packed.slice(0, index).filter((other) => isPackedAtEnd(other) !== isPackedAtEnd(child));
      return child.measure("vertical", sizes[opposites.length]);
    });
  }

  protected override placeContent(area: Rect): void {
    const spacing = this.#spacing;
    const put = (child: Widget, offset: number, width: number, atEnd = false): void => {
      const box = rect(area.x + offset, area.y, width, area.height);
      child.allocate(atEnd === this.isRtl ? box : mirror(box, area));
    };
    const widthOf = (child: Widget): Measure => child.measure("horizontal", area.height);
    const packed = this.#packed.filter(({ visible }) => visible);
    const controls = [0, 1]
      .map((index) => this.#controls[index])
      .map((box) => (box ? widthOf(box).natural + spacing : 0));
    const titleWidth = widthOf(this.#title).natural;
    const titleExpands = this.#title.expands("horizontal");
    const least = sum(packed.map((child) => widthOf(child).minimum + spacing));
    let { sizes, left } = towardsNatural(packed.map(widthOf), area.width - least - titleWidth - sum(controls));

    const [before = 0, after = 0] = [false, true].map((atEnd, index) => {
      const side = this.#side(atEnd);
      const sizeOf = (child: Widget): number => sizes[packed.indexOf(child)] ?? 0;
      const expanding = side.filter((child) => child.expands("horizontal"));
      let offset = controls[index] ?? 0;
      const used = offset + sum(side.map((child) => sizeOf(child) + spacing));
      // Children that expand take the room up to the title, or half of it if the title expands too.
      const free = expanding.length > 0 ? Math.max(0, half(area.width) - half(titleWidth) - used) : 0;
      const taken = titleExpands ? free - half(free) : free;
      left -= free;
      const box = this.#controls[index];
      if (box) put(box, 0, offset - spacing, atEnd);
      for (const child of side) {
        const width =
          sizeOf(child) +
          (expanding.includes(child) ? evenShare(taken, expanding.length, expanding.indexOf(child)) : 0);
        put(child, offset, width, atEnd);
        offset += width + spacing;
      }
      return offset;
    });

    const extra = titleExpands ? Math.max(0, left) : 0;
    const width = Math.min(area.width - before - after, titleWidth);
    const centered = half(area.width - width) - half(extra);
    put(
      this.#title,
      centered < before ? before : Math.min(centered, area.width - after - width - extra),
      width + extra,
    );
  }

  get #spacing(): number {
    return this.props.int("spacing", 6);
  }

  #control(name: string): Widget | undefined {
    return this.#controls.flatMap((box) => box?.children ?? []).find(({ node }) => node.classes.has(name));
  }

  #side(atEnd: boolean): Widget[] {
    return this.#packed.filter((child) => child.visible && isPackedAtEnd(child) === atEnd);
  }

  #setTitle(title: Widget): void {
    this.release(this.#title);
    this.#title = this.adopt(title);
    this.#isTitleCustom = true;
    title.props.set("valign", "center");
    this.#placeNode(title, false);
  }

  #addLabels(box: Widget, title: string, subtitle: string, hasSubtitle: boolean): void {
    const line = { ellipsize: "end", "single-line-mode": true };
    box.add(this.make("GtkLabel", { ...line, label: title, "width-chars": LEAST_TITLE_CHARACTERS }).addClass("title"));
    box.add(this.make("GtkLabel", { ...line, label: subtitle, visible: hasSubtitle }).addClass("subtitle"));
  }

  /** GTK puts a node next to that of the last earlier child of one end, on the side that the eye would not expect. */
  #placeNode(child: Widget, atEnd: boolean): void {
    const earlier = this.#packed.includes(child) ? this.#packed.slice(0, this.#packed.indexOf(child)) : this.#packed;
    const neighbour = earlier.findLast((other) => isPackedAtEnd(other) === atEnd);
    const goesAfter = atEnd !== this.isRtl;
    child.node.remove();
    const index = neighbour && this.node.children.indexOf(neighbour.node) + (goesAfter ? 1 : 0);
    this.node.insert(child.node, index ?? (goesAfter ? 0 : undefined));
  }
}
