import { tagsIn } from "../../../model/object-spec.ts";
import type { Widget } from "../../gtk2/widgets/widget.ts";
import type { Part, Program } from "../drawing/part.ts";
import { type Bar, readItems } from "../menus/item.ts";
import { lucidBar, lucidPopup } from "../menus/lucid.ts";
import { lucidDialog } from "../menus/lucid-dialog.ts";
import { motifBar, motifPopup } from "../menus/motif.ts";
import { XWidget } from "./x-widget.ts";

export class EmacsMenuBar extends XWidget<Bar> {
  protected override makePart(program: Program): Bar {
    return (this.toolkit === "motif" ? motifBar : lucidBar)(program, readItems(tagsIn(this.tags, "items")));
  }
}

export class EmacsMenu extends XWidget {
  override asToplevel(): Widget {
    return this;
  }

  protected override makePart(program: Program): Part {
    return (this.toolkit === "motif" ? motifPopup : lucidPopup)(program, readItems(tagsIn(this.tags, "items")));
  }
}

export class EmacsDialog extends XWidget {
  override asToplevel(): Widget {
    return this;
  }

  protected override makePart(program: Program): Part {
    const answers = tagsIn(this.tags, "buttons").map(({ text }) => text);
    return lucidDialog(program, this.props.string("message") ?? "", answers);
  }
}
