import type { Color } from "../../../../base/color/color.ts";
import { tag } from "../../../../model/object-spec.ts";
import { RELIEFS, type Relief } from "../../paint/enums.ts";
import { Button } from "../basic/button.ts";
import type { Widget } from "../widget.ts";

const LINK_BLUE: Color = { red: 0, green: 0, blue: 0xeeee };
const VISITED_PURPLE: Color = { red: 0x5555, green: 0x1a1a, blue: 0x8b8b };
const UNDERLINED = tag("attributes", {}, [tag("attribute", { name: "underline", value: "True" })]);

export class LinkButton extends Button {
  override get relief(): Relief {
    return this.props.choice("relief", RELIEFS, "none");
  }

  /** Only a label that is the button's own child looks like a link. */
  get #label(): Widget | undefined {
    return this.child?.isA("GtkLabel") ? this.child : undefined;
  }

  /** Setting the address clears the mark. */
  get #visited(): boolean {
    const { names } = this.props;
    return this.props.flag("visited", false) && names.indexOf("visited") > names.indexOf("uri");
  }

  override finish(): void {
    super.finish();
    this.#label?.tags.splice(0, Number.POSITIVE_INFINITY, UNDERLINED);
  }

  override applyStyle(): void {
    super.applyStyle();
    if (!this.#label) return;
    const color = this.#visited
      ? (this.style.color("visited-link-color") ?? VISITED_PURPLE)
      : (this.style.color("link-color") ?? LINK_BLUE);
    this.#label.modify({ fg: { normal: color, active: color, prelight: color, selected: color } });
  }
}
