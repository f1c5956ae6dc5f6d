import { objectSpec } from "../../../../model/object-spec.ts";
import type { Action } from "../../../common/builder/action.ts";
import { chosenInGroup } from "../../../common/widgets/radio-group.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { Button } from "../basic/button.ts";
import { RadioButton } from "../basic/radio-button.ts";
import { ToggleButton } from "../basic/toggle-button.ts";
import type { Widget } from "../widget.ts";
import { fillToolButton, type GivenParts } from "./tool-button-content.ts";
import { ToolItem } from "./tool-item.ts";

/** A tool item that is a plain, toggle or radio button. */
export class ToolButton extends ToolItem {
  protected readonly button = this.setChild(this.#createButton());
  #given: GivenParts = {};

  #createButton(): Button {
    if (this.isA("GtkRadioToolButton")) return this.create(RadioButton, "GtkRadioButton", { "draw-indicator": false });
    return this.isA("GtkToggleToolButton")
      ? this.create(ToggleButton, "GtkToggleButton")
      : this.create(Button, "GtkButton");
  }

  override add(child: Widget, _role?: string): void {
    this.unsupported(`a child ${child.type}, which GTK refuses too,`);
  }

  override finish(): void {
    super.finish();
    const { props, button } = this;
    const { objects } = this.context;
    this.#given = { icon: objects.widget(props, "icon-widget"), label: objects.widget(props, "label-widget") };
    if (!this.isA("GtkRadioToolButton")) button.props.set("active", props.flag("active", false));
    else if (!(chosenInGroup(this, 2) ?? !props.has("group"))) button.props.set("group", objectSpec("GtkRadioButton"));
    // The button was finished before this item, and so before it knew whether it is active.
    button.finish();
  }

  protected override follow(action: Action): void {
    super.follow(action);
    if (action.isToggle) followAction(this, action, { active: action.active });
    if (!usesActionAppearance(this)) return;
    const icon = { "stock-id": action.stock, "icon-name": action.props.string("icon-name") };
    followAction(this, action, { label: action.shortLabel, "use-underline": true, ...icon });
  }

  override applyStyle(): void {
    this.button.props.set("relief", this.shell.relief);
    fillToolButton(this, this.button, this.#given);
  }

  override get isHomogeneous(): boolean {
    return this.packing.flag("homogeneous", !this.isA("GtkMenuToolButton"));
  }

  /** The widget that the pointer is really over. With no part, only the item's state is set, as a program might. */
  protected partNamed(part: string | undefined): Widget | undefined {
    return part === "button" ? this.button : undefined;
  }

  override hover(part?: string): void {
    const target = this.partNamed(part);
    if (target) target.hover();
    else super.hover();
  }

  override press(part?: string): void {
    const target = this.partNamed(part);
    if (target) target.press();
    else super.press();
  }
}
