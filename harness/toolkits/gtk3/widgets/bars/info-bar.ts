import { Box } from "../basic/box.ts";
import { Revealer } from "../containers/revealer.ts";
import type { Widget } from "../widget.ts";
import { actionWidgets, MESSAGE_TYPES } from "../windows/responses.ts";
import { closeButton } from "./close-button.ts";

export class InfoBar extends Box {
  readonly #revealer = this.pack(
    this.create(Revealer, "GtkRevealer", { "reveal-child": this.props.flag("revealed", true) }),
  );
  readonly #row = this.#revealer.setChild(this.create(Box, "GtkBox"));
  readonly #content = this.#row.pack(this.make("GtkBox", { "border-width": 8, spacing: 16, hexpand: true }), {
    expand: true,
  });
  readonly #actions = this.#row.pack(
    this.make("GtkButtonBox", { "border-width": 6, spacing: 6, "layout-style": "end" }),
  );

  override internalChild(name: string): Widget | undefined {
    if (name === "content_area") return this.#content;
    return name === "action_area" ? this.#actions : undefined;
  }

  override finish(): void {
    this.#row.pack(closeButton(this, { "border-width": 6, valign: "center" }));
    for (const { widget, response } of actionWidgets(this))
      if (response === "help") widget.packing.set("secondary", true);
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    super.updateNodes();
    const type = this.props.choice("message-type", MESSAGE_TYPES, "info");
    if (type !== "other") this.node.setClass(type);
  }
}
