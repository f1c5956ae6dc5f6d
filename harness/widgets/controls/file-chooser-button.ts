import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { Image } from "../basic/image.ts";
import { Separator } from "../basic/separator.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";

const ACTIONS = ["open", "save", "select-folder", "create-folder"] as const;
const NO_CHOICE = "(None)";

/** Nothing is ever chosen, so the picture does not depend on the machine's files. */
export class FileChooserButton extends Box {
  override finish(): void {
    this.props.choice("action", ACTIONS, "open");
    this.adopt(this.#fileButton());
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
