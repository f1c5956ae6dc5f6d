import { NO_PROPERTIES, objectSpec, tag } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";

const NO_FILE = "(None)";
/** Of the places that every desktop lists. */
const WIDEST_PLACE = "File System";

/** With no file chosen. For a folder it is a combo box. */
export class FileChooserButton extends Box {
  override finish(): void {
    const action = this.props.choice("action", ["open", "save", "select-folder", "create-folder"], "open");
    this.pack(action === "select-folder" ? this.#combo() : this.#button(), { expand: true });
  }

  #button(): Widget {
    const row = this.create(Box, "GtkBox", { spacing: 4 });
    const text = { label: NO_FILE, ellipsize: "end", "width-chars": this.props.int("width-chars", -1) };
    row.pack(this.make("GtkImage", { "icon-size": "invalid" }), { fill: false });
    row.pack(this.make("GtkLabel", { ...text, halign: "start", valign: "baseline", xalign: 0 }), { expand: true });
    row.pack(this.make("GtkSeparator", { orientation: "vertical" }), { fill: false });
    row.pack(
      this.make("GtkImage", {
        "icon-name": "document-open-symbolic",
        "icon-size": "menu",
        "use-fallback": true,
        valign: "baseline",
      }),
      { fill: false },
    );
    const button = this.make("GtkButton").addClass("file");
    button.add(row);
    return button;
  }

  #combo(): Widget {
    const columns = tag("columns", {}, [tag("column", { type: "gchararray" })]);
    const model = objectSpec("GtkListStore", {}, [
      columns,
      tag(
        "data",
        {},
        [NO_FILE, WIDEST_PLACE].map((text) => tag("row", {}, [tag("col", { id: "0" }, text)])),
      ),
    ]);
    const combo = this.make("GtkComboBox", { model, active: 0 });
    const tags = [tag("attributes", {}, [tag("attribute", { name: "text" }, "0")])];
    combo.addObject({ object: objectSpec("GtkCellRendererPixbuf", { width: 16 }), packing: NO_PROPERTIES, tags: [] });
    combo.addObject({ object: objectSpec("GtkCellRendererText", { xpad: 6 }), packing: NO_PROPERTIES, tags });
    return combo;
  }
}
