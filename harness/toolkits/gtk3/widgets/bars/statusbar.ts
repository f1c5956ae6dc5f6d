import type { ObjectSpec } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { withDefaults } from "../widget-tree.ts";

const DEFAULTS = { spacing: 2, "margin-start": 10, "margin-end": 10, "margin-top": 6, "margin-bottom": 6 };

/** GtkBuilder cannot give it a message; a typed scene does, as `text`. */
export class Statusbar extends Box {
  readonly #messageArea = this.create(Box, "GtkBox", { spacing: 4, margin: 4 });

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, DEFAULTS));
    const label = this.props.string("text") ?? "";
    this.#messageArea.pack(
      this.make("GtkLabel", { label, halign: "start", valign: "center", ellipsize: "end", "single-line-mode": true }),
    );
    this.pack(this.make("GtkFrame", { "shadow-type": "none" }), { expand: true }).add(this.#messageArea);
  }

  override internalChild(name: string): Widget | undefined {
    return name === "message_area" ? this.#messageArea : undefined;
  }
}
