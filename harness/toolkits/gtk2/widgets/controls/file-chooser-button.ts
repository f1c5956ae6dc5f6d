import { objectSpec } from "../../../../model/object-spec.ts";
import { storeSpec } from "../../../common/lists/store-spec.ts";
import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { Image } from "../basic/image.ts";
import { Separator } from "../basic/separator.ts";
import { ComboBox } from "../lists/combo-box.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";

const ACTIONS = ["open", "save", "select-folder", "create-folder"] as const;
const NO_CHOICE = "(None)";
/** The rows that every machine has. The longest decides the width. */
const PLACES = [NO_CHOICE, "Desktop", "File System", "Other..."];

/** Nothing is ever chosen, so the picture does not depend on the machine's files. */
export class FileChooserButton extends Box {
  override finish(): void {
    const choosesFolder = this.props.choice("action", ACTIONS, "open") === "select-folder";
    this.adopt(choosesFolder ? this.#folderCombo() : this.#fileButton());
  }

  #folderCombo(): Widget {
    const combo = this.create(ComboBox, "GtkComboBox", { model: storeSpec(PLACES.map((name) => [name])), active: 0 });
    const { width, height } = this.context.icons.size(this, "gtk-menu");
    combo.pack(objectSpec("GtkCellRendererPixbuf", { width: Math.max(width, height) }), { bindings: {} });
    combo.pack(objectSpec("GtkCellRendererText"), { bindings: { text: 0 }, expand: true });
    return combo;
  }

  #fileButton(): Widget {
    const button = this.create(Button, "GtkButton");
    const row = button.setChild(this.create(Box, "GtkHBox", { spacing: 4 }));
    const packing = { expand: false, fill: false };
    const name = { label: NO_CHOICE, ellipsize: "end", xalign: 0, "width-chars": this.props.int("width-chars", -1) };
    row.adopt(this.create(Image, "GtkImage"), { packing });
    row.adopt(this.create(Label, "GtkLabel", name));
    row.adopt(this.create(Separator, "GtkVSeparator"), { packing });
    row.adopt(this.create(Image, "GtkImage", { stock: "gtk-open", "icon-size": "gtk-menu" }), { packing });
    return button;
  }
}
