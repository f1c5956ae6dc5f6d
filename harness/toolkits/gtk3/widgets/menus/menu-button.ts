import { ToggleButton } from "../basic/toggle-button.ts";
import { isSetBefore } from "../written-order.ts";
import { Popover } from "./popover.ts";

/** GtkArrowType, in its order, with the icon and the side of the popover for each. */
const DIRECTIONS = {
  up: { icon: "pan-up-symbolic", side: "top" },
  down: { icon: "pan-down-symbolic", side: "bottom" },
  left: { icon: "pan-start-symbolic", side: "left" },
  right: { icon: "pan-end-symbolic", side: "right" },
  none: { icon: "open-menu-symbolic", side: "bottom" },
} as const;

type Direction = keyof typeof DIRECTIONS;

export class MenuButton extends ToggleButton {
  override finish(): void {
    const { props, context } = this;
    const { icon, side } = DIRECTIONS[props.choice("direction", Object.keys(DIRECTIONS) as Direction[], "down")];
    if (!this.child) this.setChild(this.make("GtkImage", { "icon-name": icon }));
    this.addClass("popup");
    super.finish();
    // It is disabled until it gets something to open, unless an action decides.
    const menu = ["popup", "popover", "menu-model"].find((name) => props.raw(name));
    const isTold = props.has("sensitive") && (!menu || isSetBefore(props, menu, "sensitive"));
    if (!isTold && !props.has("action-name")) props.set("sensitive", menu !== undefined);
    const popover = context.objects.widget(props, "popover");
    if (!(popover instanceof Popover)) return;
    popover.props.assign({ values: { position: side, visible: popover.visible || this.isActive } });
    popover.attachTo(this);
  }
}
