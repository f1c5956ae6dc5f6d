import { largest } from "../../../../base/geometry/numbers.ts";
import { shareSize } from "../../../common/widgets/size-group.ts";
import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import type { WidgetLayout } from "../widget-layout.ts";
import {
  ASSISTANT_BUTTONS,
  type AssistantButton,
  buttonsFor,
  type Page,
  pageOf,
  roomForButtons,
} from "./assistant-pages.ts";
import { Window } from "./window.ts";

const SPACING = 6;
const PAGE_MARGIN = 12;

/** It shows its first visible page. GTK sizes the window first, and only then chooses that page's buttons and title. */
export class Assistant extends Window {
  readonly #headerBar = this.make("GtkHeaderBar", { title: this.props.string("title") ?? "" });
  readonly #row = this.create(Box, "GtkBox");
  readonly #sidebar = this.#row
    .pack(this.create(Box, "GtkBox", { orientation: "vertical" }), { fill: false })
    .addClass("sidebar");
  readonly #column = this.#row.pack(this.create(Box, "GtkBox", { orientation: "vertical" }), { expand: true });
  readonly #book = this.#column.pack(this.make("GtkNotebook", { "show-tabs": false, "show-border": false }), {
    expand: true,
  });
  readonly #actionArea = this.#column.pack(
    this.create(Box, "GtkBox", { halign: "end", spacing: SPACING, margin: SPACING, visible: !this.#usesHeaderBar }),
  );
  readonly #buttons = this.#makeButtons();
  readonly #pages: Page[] = [];
  /** Each page's title in the sidebar: as another page's, and as the current one's. */
  readonly #titles = new Map<Page, readonly [Widget, Widget]>();

  override add(child: Widget, role?: string): void {
    if (role === "titlebar") super.add(child, role);
    else this.#addPage(child);
  }

  override internalChild(name: string): Widget | undefined {
    if (name === "headerbar") return this.#headerBar;
    return name === "action_area" ? this.#actionArea : undefined;
  }

  override finish(): void {
    if (this.#usesHeaderBar && !this.titlebar) this.setTitlebar(this.#headerBar);
    this.setChild(this.#row);
    shareSize<WidgetLayout>([...this.#titles.values()].flat(), "horizontal");
    this.#showTitles(undefined);
  }

  override realize(): void {
    const current = this.#pages.find(({ widget }) => widget.visible);
    if (!current) return;
    const count = largest(this.#pages.map((page) => roomForButtons(page, this.#pages)));
    const width = this.#buttons.get("cancel")?.allocation.width ?? 0;
    this.#actionArea.props.set("width-request", count * (width + SPACING) - SPACING);
    this.#showTitles(current);
    this.#headerBar.props.set("title", current.title);
    this.#book.props.set("page", this.#pages.indexOf(current));
    const { shown, waiting, preferred } = buttonsFor(current, this.#pages);
    if (preferred) for (const widget of this.descendants()) widget.node.setClass("default", false);
    for (const [name, button] of this.#buttons) {
      const sensitive = current.isComplete || !waiting.includes(name);
      button.props.assign({ values: { visible: shown.includes(name), sensitive } });
      if (name === preferred) button.addClass("default");
    }
    this.refresh();
    for (const widget of [this, ...this.descendants()]) widget.forgetSize();
  }

  get #usesHeaderBar(): boolean {
    const given = this.props.int("use-header-bar", -1);
    return given < 0 ? this.context.settings.flag("gtk-dialogs-use-header", false) : given > 0;
  }

  #makeButtons(): Map<AssistantButton, Widget> {
    const buttons = ASSISTANT_BUTTONS.map(({ name, label, visible }) => {
      const values = { label, visible, "use-underline": true };
      return [name, this.make("GtkButton", this.#usesHeaderBar ? { valign: "center", ...values } : values)] as const;
    });
    if (this.#usesHeaderBar) {
      for (const [name, button] of buttons.toReversed()) {
        button.packing.set("pack-type", name === "back" || name === "cancel" ? "start" : "end");
        this.#headerBar.add(button);
      }
    } else for (const [, button] of buttons) this.#actionArea.pack(button, { fill: false, "pack-type": "end" });
    shareSize<WidgetLayout>(
      buttons.map(([, button]) => button),
      "horizontal",
    );
    return new Map(buttons);
  }

  #addPage(widget: Widget): void {
    const page = pageOf(widget);
    const holder = this.create(Box, "GtkBox", { margin: widget.packing.flag("has-padding", true) ? PAGE_MARGIN : 0 });
    holder.pack(widget, { expand: true });
    this.#book.add(holder);
    const title = (): Widget => this.#sidebar.pack(this.make("GtkLabel", { label: page.title, xalign: 0 }));
    this.#titles.set(page, [title(), title().addClass("highlight")]);
    this.#pages.push(page);
  }

  /** Neighbours that share a title show it once. */
  #showTitles(current: Page | undefined): void {
    for (const [index, page] of this.#pages.entries()) {
      const [plain, highlighted] = this.#titles.get(page) ?? [];
      const hasTitle = page.title !== "" && page.widget.visible;
      plain?.props.set("visible", hasTitle && page !== current && page.title !== this.#pages[index - 1]?.title);
      highlighted?.props.set("visible", hasTitle && page === current);
    }
    this.#sidebar.props.set("visible", this.#sidebar.visibleChildren.length > 0);
  }
}
