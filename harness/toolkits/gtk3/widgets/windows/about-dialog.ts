import type { ObjectSpec } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { type Values, withDefaults } from "../widget-tree.ts";
import { Dialog } from "./dialog.ts";

const GPL = "General Public License, version";

/** GtkLicense, in its order. */
const LICENSES = {
  unknown: "",
  custom: "",
  "gpl-2-0": `GNU ${GPL} 2 or later`,
  "gpl-3-0": `GNU ${GPL} 3 or later`,
  "lgpl-2-1": `GNU Lesser ${GPL} 2.1 or later`,
  "lgpl-3-0": `GNU Lesser ${GPL} 3 or later`,
  bsd: "BSD 2-Clause License",
  "mit-x11": "The MIT License (MIT)",
  artistic: "Artistic License 2.0",
  "gpl-2-0-only": `GNU ${GPL} 2 only`,
  "gpl-3-0-only": `GNU ${GPL} 3 only`,
  "lgpl-2-1-only": `GNU Lesser ${GPL} 2.1 only`,
  "lgpl-3-0-only": `GNU Lesser ${GPL} 3 only`,
  "agpl-3-0": `GNU Affero ${GPL} 3 or later`,
  "agpl-3-0-only": `GNU Affero ${GPL} 3 only`,
  "bsd-3": "BSD 3-Clause License",
  "apache-2-0": "Apache License, Version 2.0",
  "mpl-2-0": "Mozilla Public License 2.0",
};
const LOGO_SIZE = 128;
const PARAGRAPH = { wrap: true, "max-width-chars": 60 };

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Its first page. The credits and the licence lie behind it. */
export class AboutDialog extends Dialog {
  readonly #image: Widget;

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { "border-width": 5, resizable: false }));
    const { props } = this;
    this.contentArea.props.set("spacing", 2);
    const column = this.contentArea.pack(this.#column({ "border-width": 5, spacing: 12 }), { expand: true });
    this.#image = column.pack(this.#logo(), { fill: false });
    column.pack(this.#label(`<b>${escaped(props.string("program-name") ?? "")}</b>`), { fill: false });
    const stack = column.pack(this.make("GtkStack", { "width-request": 400, "height-request": 100 }), { expand: true });
    const hasCredits =
      ["authors", "documenters", "artists"].some((name) => props.has(name)) ||
      !/^(translator.credits)?$/.test(props.string("translator-credits") ?? "");
    const hasLicense = this.#licenseName === "" && Boolean(props.string("license"));
    const credits = this.make("GtkViewport").addClass("view");
    credits.add(this.make("GtkGrid", { orientation: "vertical" }));
    for (const page of [
      this.#firstPage(),
      this.#hiddenPage(credits, hasCredits),
      this.#hiddenPage(this.make("GtkTextView"), hasLicense),
    ])
      stack.add(page);
    if (this.titlebar) this.unsupported("the switcher in its header bar", "use-header-bar");
    for (const [label, visible] of [
      ["C_redits", hasCredits],
      ["_License", hasLicense],
    ] as const) {
      this.actionArea.pack(this.make("GtkToggleButton", { label, visible, "use-underline": true }), {
        secondary: true,
      });
    }
    this.addAction(this.make("GtkButton", { label: "_Close", "use-underline": true }));
  }

  /** A logo that the icon theme lacks gets no size of its own. */
  override applyStyle(): void {
    super.applyStyle();
    const { style, props } = this.#image;
    const colors = { color: style.get("color"), palette: style.get("-gtk-icon-palette") };
    const name = this.props.string("logo-icon-name");
    if (name && this.context.icons.forImage(style, name, LOGO_SIZE, colors)) props.set("pixel-size", LOGO_SIZE);
  }

  get #licenseName(): string {
    return LICENSES[this.props.choice("license-type", Object.keys(LICENSES) as (keyof typeof LICENSES)[], "unknown")];
  }

  #column(values: Values): Box {
    return this.create(Box, "GtkBox", { orientation: "vertical", ...values });
  }

  #label(markup: string, values: Values = {}): Widget {
    return this.make("GtkLabel", { label: markup, "use-markup": true, justify: "center", selectable: true, ...values });
  }

  /** The one of `logo` and `logo-icon-name` that is written last. */
  #logo(): Widget {
    const { props } = this;
    const last = props.names.findLast((name) => name === "logo-icon-name" || (name === "logo" && props.string(name)));
    const name = props.string("logo-icon-name") ?? "image-missing";
    const named = { "icon-name": name, "pixel-size": name === "" ? 0 : -1 };
    const values: Values = last === "logo" ? { pixbuf: props.string(last) ?? "" } : named;
    return this.make("GtkImage", values).addClass("icon-dropshadow");
  }

  #firstPage(): Widget {
    const text = (name: string): string | undefined => this.props.string(name);
    const [comments, copyright, site, license] = [
      text("comments"),
      text("copyright"),
      text("website-label"),
      this.#licenseName,
    ];
    const warranty = `This program comes with absolutely no warranty.\nSee the <a href="">${license}</a> for details.`;
    const lines = [
      [text("version"), {}],
      [comments && escaped(comments), PARAGRAPH],
      [text("website") === undefined ? site && escaped(site) : `<a href="">${escaped(site ?? "Website")}</a>`, {}],
      [copyright && `<small>${escaped(copyright)}</small>`, PARAGRAPH],
      [license ? `<small>${warranty}</small>` : undefined, PARAGRAPH],
    ] as const;
    const page = this.#column({ spacing: 8 });
    for (const [markup, values] of lines)
      if (markup !== undefined) page.pack(this.#label(markup, values), { fill: false });
    return page;
  }

  #hiddenPage(content: Widget, visible: boolean): Widget {
    const page = this.#column({ visible });
    page.pack(this.make("GtkScrolledWindow", { "hscrollbar-policy": "never", "shadow-type": "in" })).add(content);
    return page;
  }
}
