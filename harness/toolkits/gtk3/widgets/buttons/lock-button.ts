import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";

/** As it looks with no permission to ask for, which is all that a scene can give it. */
export class LockButton extends Button {
  override finish(): void {
    const row = this.setChild(this.create(Box, "GtkBox", { halign: "center", valign: "center", spacing: 6 }));
    row.pack(this.make("GtkImage", { "icon-name": "changes-prevent-symbolic", "icon-size": "menu" }), { fill: false });
    const stack = row.pack(this.make("GtkStack"));
    for (const usual of ["Lock", "Unlock"]) {
      stack.add(this.make("GtkLabel", { label: this.props.string(`text-${usual.toLowerCase()}`) ?? usual, xalign: 0 }));
    }
    this.addClass("lock");
  }
}
