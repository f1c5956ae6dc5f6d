import { type ObjectSpec, tag } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { type Values, withDefaults } from "../widget-tree.ts";
import { Dialog } from "./dialog.ts";

/** GtkButtonsType, in its order. */
const BUTTONS = {
  none: [],
  ok: ["_OK"],
  close: ["_Close"],
  cancel: ["_Cancel"],
  "yes-no": ["_No", "_Yes"],
  "ok-cancel": ["_Cancel", "_OK"],
};
const LARGE = "1.2";
/** What the dialog counts as the border that it has without `message-border`. */
const OWN_BORDER = 7;

export class MessageDialog extends Dialog {
  readonly #row = this.contentArea.pack(
    this.create(Box, "GtkBox", { "margin-start": 30, "margin-end": 30, spacing: 30 }),
    { fill: false },
  );
  readonly #messageArea = this.#row.pack(this.create(Box, "GtkBox", { orientation: "vertical", spacing: 10 }), {
    expand: true,
  });

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { resizable: false }));
    const { props } = this;
    this.contentArea.props.assign({ values: { spacing: 20, "border-width": 0 } });
    this.actionArea.props.set("layout-style", "expand");
    const hasDetails = props.has("secondary-text");
    const heading = this.#addText("", { fill: false });
    this.#addText("secondary-", { expand: true }).props.assign({ values: { visible: hasDetails, "margin-bottom": 2 } });
    // GTK chooses the heading's font only when one of these two properties is set.
    if ((hasDetails || props.has("use-markup")) && !props.flag("use-markup", false)) {
      const attributes = [{ name: "weight", value: "bold" }, ...(hasDetails ? [{ name: "scale", value: LARGE }] : [])];
      heading.addTags([
        tag(
          "attributes",
          {},
          attributes.map((attribute) => tag("attribute", attribute)),
        ),
      ]);
    }
    for (const label of BUTTONS[props.choice("buttons", Object.keys(BUTTONS) as (keyof typeof BUTTONS)[], "none")]) {
      this.addAction(this.make("GtkButton", { label, "use-underline": true, "can-default": true }));
    }
    if (context.settings.flag("gtk-dialogs-use-header", false)) this.setTitlebar(this.#titleBox());
  }

  override internalChild(name: string): Widget | undefined {
    return name === "message_area" ? this.#messageArea : super.internalChild(name);
  }

  override finish(): void {
    super.finish();
    const image = this.context.objects.widget(this.props, "image");
    if (!image) return;
    image.props.assign({ values: { halign: "center", valign: "start" } });
    this.#row.reorder(this.#row.pack(image), 0);
  }

  override applyStyle(): void {
    super.applyStyle();
    this.#row.props.set("border-width", this.style.widget.number("GtkMessageDialog-message-border") - OWN_BORDER);
  }

  #addText(prefix: string, packing: Values): Widget {
    const text = {
      label: this.props.string(`${prefix}text`) ?? "",
      "use-markup": this.props.flag(`${prefix}use-markup`, false),
    };
    const label = this.make("GtkLabel", {
      ...text,
      halign: "center",
      valign: "start",
      wrap: true,
      "max-width-chars": 60,
    });
    return this.#messageArea.pack(label, packing);
  }

  #titleBox(): Widget {
    const label = this.props.string("title") ?? "";
    const box = this.make("GtkBox", { "height-request": 16 });
    box.add(
      this.make("GtkLabel", { label, visible: label !== "", "margin-top": 6, "margin-bottom": 6 }).addClass("title"),
      "center",
    );
    return box;
  }
}
