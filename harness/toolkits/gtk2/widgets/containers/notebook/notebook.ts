import { InputError } from "../../../../../base/diagnostics/diagnostic.ts";
import { largest } from "../../../../../base/geometry/numbers.ts";
import { inset, insetBy, padded, type Rect, type Size } from "../../../../../base/geometry/rect.ts";
import { SIDES } from "../../../paint/enums.ts";
import type { WidgetFacts } from "../../../paint/painted-widget.ts";
import type { Painter } from "../../../paint/painter.ts";
import { STEPPERS } from "../../controls/range-layout.ts";
import { Label } from "../../text/label.ts";
import { Widget } from "../../widget.ts";
import { bevelOf, namedPart } from "../shared-properties.ts";
import { borderOn, sideOf } from "../sides.ts";
import { expands, inReadingOrder, isTab, type Page, packsAtEnd } from "./page.ts";
import { type Pointer, paintTabs } from "./paint-tabs.ts";
import { TabStrip } from "./tab-strip.ts";

export class Notebook extends Widget {
  readonly #pages: Page[] = [];
  readonly #actions = new Map<"start" | "end", Widget>();
  /** The first visible page to be added, which shows unless another is chosen. */
  #opening: Page | undefined;
  #current: Page | undefined;
  #strip: TabStrip | undefined;
  #pointer: Pointer | undefined;

  get #showsTabs(): boolean {
    return this.props.flag("show-tabs", true);
  }

  get #showsBorder(): boolean {
    return this.props.flag("show-border", true);
  }

  get #bevel(): Size {
    return bevelOf(this, this.#showsTabs || this.#showsBorder ? "out" : "none");
  }

  protected override get focusable(): boolean {
    return this.#showsTabs;
  }

  override get facts(): WidgetFacts {
    const notebook = {
      tabSide: this.props.choice("tab-pos", SIDES, "top"),
      showTabs: this.#showsTabs,
      showBorder: this.#showsBorder,
      current: this.#current ? this.#pages.indexOf(this.#current) : -1,
      pages: this.#pages.map((page) => ({ tabLabel: page.label, expand: expands(page), packEnd: packsAtEnd(page) })),
    };
    return { notebook };
  }

  override get children(): readonly Widget[] {
    const actions = [this.#actions.get("start"), this.#actions.get("end")];
    const all = [...this.#pages.flatMap(({ content, label }) => [content, label]), ...actions];
    return all.filter((child) => child !== undefined);
  }

  override add(child: Widget, role?: string): void {
    this.adopt(child, { internal: role !== undefined });
    if (role === undefined) this.#addPage(child);
    else if (role === "action-start" || role === "action-end") {
      this.#actions.set(role === "action-start" ? "start" : "end", child);
    } else if (role === "tab") this.#labelLastPage(child);
    else {
      const message = `${this.type}: a child's type is "${role}", but must be one of tab, action-start, action-end`;
      throw new InputError(message, child.props.position(""));
    }
  }

  #addPage(content: Widget): void {
    const text = content.packing.string("tab-label");
    const page = { content, label: text === undefined ? undefined : this.#textLabel(text) };
    const position = content.packing.int("position", -1);
    this.#pages.splice(position < 0 ? this.#pages.length : position, 0, page);
    if (content.visible) this.#opening ??= page;
  }

  #labelLastPage(label: Widget): void {
    const page = this.#pages.at(-1);
    if (!page) throw new InputError(`${this.type}: a tab must follow its page`, label.props.position(""));
    page.label = label;
  }

  #textLabel(label: string): Widget {
    return this.adopt(this.create(Label, "GtkLabel", { label, visible: false }), { internal: true });
  }

  /** GtkBuilder sets `page` before there are any, to no effect; so only a number counts, which a scene gives. */
  #chosenPage(): Page | undefined {
    const index = this.props.raw("page");
    if (typeof index !== "number") return this.#opening;
    const page = this.#pages[index];
    return page?.content.visible
      ? page
      : this.props.refuse("page", `a visible page from 0 to ${this.#pages.length - 1}`);
  }

  override finish(): void {
    const showsTabs = this.#showsTabs;
    for (const [index, page] of inReadingOrder(this.#pages).entries()) {
      if (showsTabs) page.label ??= this.#textLabel(`Page ${index + 1}`);
      // With neither tabs nor border, GTK leaves the labels mapped, but never places or draws them.
      const forgotten = !showsTabs && !this.#showsBorder && !this.props.flag("scrollable", false);
      if (!forgotten) page.label?.props.set("visible", showsTabs && page.content.visible);
    }
    for (const action of this.#actions.values()) action.childVisible = showsTabs;
    this.#turnTo(this.#opening);
  }

  #turnTo(current: Page | undefined): void {
    if (current === this.#current) return;
    this.#current = current;
    for (const page of this.#pages) {
      page.content.childVisible = page === current;
      page.label?.setState(page === current ? "normal" : "active");
    }
  }

  override hover(part?: string): void {
    if (!this.#pointAt(part, false)) super.hover();
  }

  override press(part?: string): void {
    if (!this.#pointAt(part, true)) super.press();
  }

  #pointAt(part: string | undefined, held: boolean): boolean {
    const arrow = namedPart(this, part, STEPPERS);
    if (arrow) this.#pointer = { arrow, held };
    return arrow !== undefined;
  }

  #makeStrip(): TabStrip | undefined {
    const [current, anchor] = [this.#current, this.#opening];
    if (!this.#showsTabs || !current || !anchor || !isTab(current) || !isTab(anchor)) return undefined;
    const side = sideOf(this, "tab-pos", "top");
    return new TabStrip(this, { side, tabs: this.#pages.filter(isTab), current, anchor, actions: this.#actions });
  }

  get #contents(): Widget[] {
    return this.#pages.map(({ content }) => content).filter(({ visible }) => visible);
  }

  protected override measure(): Size {
    this.#turnTo(this.#chosenPage());
    const sizes = this.#contents.map(({ request }) => request);
    const content = {
      width: largest(sizes.map(({ width }) => width)),
      height: largest(sizes.map(({ height }) => height)),
    };
    const page = padded(content, this.#bevel.width, this.#bevel.height);
    return padded(this.#makeStrip()?.measureWith(page) ?? page, this.borderWidth);
  }

  protected override place(box: Rect): void {
    const inside = inset(box, this.borderWidth);
    const strip = this.#makeStrip();
    const page = strip ? insetBy(inside, borderOn(strip.metrics.side, strip.depth)) : inside;
    for (const content of this.#contents) content.allocate(inset(page, this.#bevel.width, this.#bevel.height));
    strip?.place(inside);
    this.#strip = strip;
  }

  override paint(painter: Painter): void {
    const current = this.#current;
    if (!current) return;
    if (this.#strip) {
      paintTabs(painter, this, this.#strip, this.#pointer);
      for (const { label } of this.#pages.filter(isTab)) painter.child(label);
    } else if (this.#showsBorder) painter.box("notebook", "normal", "out", inset(this.allocation, this.borderWidth));
    painter.child(current.content);
    for (const action of this.#actions.values()) painter.child(action);
  }
}
