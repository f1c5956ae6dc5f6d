import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Action } from "../../../common/builder/action.ts";
import { chosenInGroup } from "../../../common/widgets/radio-group.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import type { NamedValues } from "../../style/style.ts";
import { MenuItem } from "./menu-item.ts";

const MARK_OFFSET = 2;

/** The room that a check mark takes before the label. */
export function markRoom(style: NamedValues): number {
  return style.number("indicator-size") + style.number("toggle-spacing");
}

/** A check or radio item. Unlike a radio button, a radio item starts out unchosen, and joining a group leaves it as it is. */
export class CheckMenuItem extends MenuItem {
  override finish(): void {
    const chosen = this.isA("GtkRadioMenuItem") ? chosenInGroup(this, 2) : undefined;
    if (chosen !== undefined) this.props.set("active", chosen);
    super.finish();
  }

  protected override follow(action: Action): void {
    super.follow(action);
    if (!action.isToggle) return;
    const asRadio = usesActionAppearance(this) ? action.drawsAsRadio : undefined;
    followAction(this, action, { active: action.active, "draw-as-radio": asRadio });
  }

  override get facts(): WidgetFacts {
    return { active: this.props.flag("active", false), inconsistent: this.props.flag("inconsistent", false) };
  }

  override get toggleRequest(): number {
    return markRoom(this.style);
  }

  get #markShadow(): Shadow {
    const { active, inconsistent } = this.facts;
    if (inconsistent) return "etched-in";
    return active ? "in" : "out";
  }

  get #mark(): Rect {
    const { style } = this;
    const size = style.number("indicator-size");
    const row = inset(this.allocation, this.borderWidth + style.xthickness + MARK_OFFSET + this.padding, 0);
    const column = this.toggleSize - style.number("toggle-spacing");
    const start = this.isRtl ? row.x + row.width - column : row.x;
    return rect(start + half(column - size), row.y + half(row.height - size), size, size);
  }

  override paint(painter: Painter): void {
    super.paint(painter);
    const mark = this.props.flag("draw-as-radio", this.isA("GtkRadioMenuItem")) ? "option" : "check";
    painter.call({ function: mark, detail: mark, state: this.state, shadow: this.#markShadow, rect: this.#mark });
  }
}
