import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Action } from "../../../common/builder/action.ts";
import { chosenInGroup } from "../../../common/widgets/radio-group.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { IconBox } from "../icon-box.ts";
import { MenuItem } from "./menu-item.ts";

/** A check or radio item. Unlike a radio button, a radio item starts out unchosen. */
export class CheckMenuItem extends MenuItem {
  readonly #indicator = new IconBox(this, new StyleNode("check", [], this.node));

  override finish(): void {
    const chosen = this.isA("GtkRadioMenuItem") ? chosenInGroup(this, 3) : undefined;
    if (chosen !== undefined) this.props.set("active", chosen);
    super.finish();
  }

  override get toggleRequest(): number {
    return this.#indicator.measure("horizontal").minimum;
  }

  protected override follow(action: Action): void {
    super.follow(action);
    if (!action.isToggle) return;
    const asRadio = usesActionAppearance(this) ? action.drawsAsRadio : undefined;
    followAction(this, action, { active: action.active, "draw-as-radio": asRadio });
  }

  protected override updateNodes(): void {
    const { props } = this;
    const { node } = this.#indicator;
    const checked = props.flag("active", false) ? STATE.checked : 0;
    node.name = props.flag("draw-as-radio", this.isA("GtkRadioMenuItem")) ? "radio" : "check";
    node.state = this.state | checked | (props.flag("inconsistent", false) ? STATE.indeterminate : 0);
  }

  protected override placeContent(area: Rect): void {
    super.placeContent(area);
    const [width, height] = [this.toggleRequest, this.#indicator.measure("vertical").minimum];
    const column = area.x + (this.isRtl ? area.width - this.toggleSize : 0);
    this.#indicator.allocate(
      rect(column + half(this.toggleSize - width), area.y + half(area.height - height), width, height),
    );
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    super.drawContent(target, area);
    this.#indicator.draw(target);
  }
}
