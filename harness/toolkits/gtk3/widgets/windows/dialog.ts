import type { ObjectSpec } from "../../../../model/object-spec.ts";
import { Properties } from "../../../common/builder/properties.ts";
import { Box } from "../basic/box.ts";
import { ButtonBox } from "../containers/button-box.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { withDefaults } from "../widget-tree.ts";
import { actionWidgets } from "./responses.ts";
import { Window } from "./window.ts";

const AT_END = { "pack-type": "end" };

export class Dialog extends Window {
  protected readonly contentArea = this.create(Box, "GtkBox", { orientation: "vertical" }).addClass("dialog-vbox");
  protected readonly actionArea = this.create(ButtonBox, "GtkButtonBox", {
    "layout-style": "end",
    hexpand: true,
  }).addClass("dialog-action-area");
  readonly #actionBox = this.contentArea.pack(this.create(Box, "GtkBox"), AT_END).addClass("dialog-action-box");
  readonly #headerBar = this.make("GtkHeaderBar", {
    "show-close-button": true,
    title: this.props.string("title") ?? "",
  });
  /** The buttons that the dialog put in its header bar. They all have one width. */
  readonly #headerButtons = { mode: "horizontal", ignoresHidden: false, members: [] as Widget[] } as const;

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { "type-hint": "dialog" }));
    if (this.#usesHeaderBar) this.setTitlebar(this.#headerBar);
    this.setChild(this.contentArea);
    this.#actionBox.pack(this.actionArea, AT_END);
  }

  override add(child: Widget, role?: string): void {
    if (role === "action") this.addAction(child);
    else super.add(child, role);
  }

  override internalChild(name: string): Widget | undefined {
    const parts: Record<string, Widget> = {
      vbox: this.contentArea,
      action_area: this.actionArea,
      headerbar: this.#headerBar,
    };
    return Object.hasOwn(parts, name) ? parts[name] : undefined;
  }

  override finish(): void {
    const { titlebar } = this;
    this.#actionBox.props.set("visible", !this.#usesHeaderBar || this.actionArea.children.length > 0);
    for (const { widget, response, isDefault } of actionWidgets(this)) {
      if (isDefault) widget.props.set("has-default", true);
      if (widget.parent === this.actionArea && response === "help") this.actionArea.makeSecondary(widget);
      if (!titlebar || widget.parent !== titlebar) continue;
      if (isDefault && this.#usesHeaderBar && widget.props.flag("can-default", false))
        widget.addClass("suggested-action");
      if (!this.#headerButtons.members.includes(widget)) continue;
      if (response === "cancel" || response === "help") widget.packing.set("pack-type", "start");
      if (response === "cancel" || response === "close") titlebar.props.set("show-close-button", false);
    }
  }

  override applyStyle(): void {
    const style = (name: string): number => this.style.widget.number(`GtkDialog-${name}`);
    const fillIn = ({ props }: Widget, name: string, source: string): void => {
      if (!props.has(name)) props.set(name, style(source));
    };
    fillIn(this.contentArea, "border-width", "content-area-border");
    fillIn(this.contentArea, "spacing", "content-area-spacing");
    fillIn(this.actionArea, "border-width", "action-area-border");
    if (this.actionArea.layout !== "expand") this.actionArea.props.set("spacing", style("button-spacing"));
  }

  protected addAction(button: Widget): void {
    const bar = this.#usesHeaderBar ? this.titlebar : undefined;
    button.packing = new Properties(button.type, { values: bar ? AT_END : {} });
    button.props.set("valign", bar ? "center" : "baseline");
    (bar ?? this.actionArea).add(button);
    if (!bar) return;
    this.#headerButtons.members.push(button);
    button.sizeGroups.push(this.#headerButtons);
  }

  get #usesHeaderBar(): boolean {
    return this.props.int("use-header-bar", 0) > 0;
  }
}
