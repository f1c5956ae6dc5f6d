import { objectSpec } from "../../../../model/object-spec.ts";
import type { Action } from "../../../common/builder/action.ts";
import { iconSource } from "../../../common/widgets/icon-source.ts";
import { chosenInGroup } from "../../../common/widgets/radio-group.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { toolLabel } from "../../../common/widgets/tool-label.ts";
import type { ToolbarStyle } from "../../../common/widgets/toolbar-style.ts";
import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { RadioButton } from "../basic/check-button.ts";
import { ToggleButton } from "../basic/toggle-button.ts";
import type { Widget } from "../widget.ts";
import { ToolItem } from "./tool-item.ts";
import { Toolbar } from "./toolbar.ts";

/** A tool item that is a plain, toggle or radio button. */
export class ToolButton extends ToolItem {
  protected readonly button = this.setChild(this.#createButton());
  /** Holds the icon and the label, where the toolbar's style has both. */
  #pair: Box | undefined;

  override add(child: Widget, _role?: string): void {
    this.unsupported(`a child ${child.type}, which GTK refuses too,`);
  }

  override finish(): void {
    if (this.props.has("action-name")) this.button.props.set("sensitive", false);
    super.finish();
    const { props, button } = this;
    if (!this.isA("GtkRadioToolButton")) button.props.set("active", props.flag("active", false));
    else if (!(chosenInGroup(this, 3) ?? !props.has("group"))) button.props.set("group", objectSpec("GtkRadioButton"));
    this.#fill();
  }

  override applyStyle(): void {
    this.#pair?.props.set("spacing", this.style.widget.number("GtkToolButton-icon-spacing"));
    this.button.props.set("relief", this.toolbar?.relief ?? "none");
    this.refresh();
  }

  override get isHomogeneous(): boolean {
    return this.packing.flag("homogeneous", !this.isA("GtkMenuToolButton"));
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

  protected get toolbar(): Toolbar | undefined {
    return this.parent instanceof Toolbar ? this.parent : undefined;
  }

  /** The widget that the pointer is really over. With no part, only the item's state is set, as a program might. */
  protected partNamed(part: string | undefined): Widget | undefined {
    return part === "button" ? this.button : undefined;
  }

  protected override follow(action: Action): void {
    super.follow(action);
    if (action.isToggle) followAction(this, action, { active: action.active });
    if (!usesActionAppearance(this)) return;
    const icon = { "stock-id": action.stock, "icon-name": action.props.string("icon-name") };
    followAction(this, action, { label: action.shortLabel, "use-underline": true, ...icon });
  }

  #createButton(): Button {
    if (this.isA("GtkRadioToolButton")) return this.create(RadioButton, "GtkRadioButton", { "draw-indicator": false });
    return this.isA("GtkToggleToolButton")
      ? this.create(ToggleButton, "GtkToggleButton")
      : this.create(Button, "GtkButton");
  }

  /** A button that lacks an icon shows its text, and one that lacks that too shows the icon that it lacks. */
  get #toolbarStyle(): ToolbarStyle {
    const has = (...names: string[]): boolean => names.some((name) => this.props.has(name));
    const style = has("icon-widget", "stock-id", "icon-name") ? (this.toolbar?.toolbarStyle ?? "icons") : "text";
    return style === "text" && !has("label-widget", "stock-id", "label") ? "icons" : style;
  }

  #createLabel(): Widget {
    const label =
      this.context.objects.widget(this.props, "label-widget") ??
      this.make("GtkLabel", { label: toolLabel(this.props) });
    if (label.isA("GtkLabel")) label.props.assign({ values: { ellipsize: "none", angle: 0, halign: "center" } });
    return label;
  }

  #createIcon(): Widget | undefined {
    const source = iconSource(this, this.props);
    const icon = this.context.objects.widget(this.props, "icon-widget") ?? (source && this.make("GtkImage", source));
    icon?.props.assign({ values: { halign: "center", "icon-size": this.toolbar?.iconSize ?? "large-toolbar" } });
    return icon;
  }

  #fill(): void {
    const { button } = this;
    const style = this.#toolbarStyle;
    const icon = style === "text" ? undefined : this.#createIcon();
    if (style !== "text") button.addClass("image-button");
    if (style !== "icons") button.addClass("text-button");
    if (style === "text") button.setChild(this.#createLabel());
    else if (style !== "icons") button.setChild(this.#createPair(icon, style === "both"));
    else if (icon) button.setChild(icon);
  }

  #createPair(icon: Widget | undefined, isStacked: boolean): Box {
    const isLabelled = isStacked || this.isImportant || this.toolbar?.orientation === "vertical";
    this.#pair = this.create(Box, "GtkBox", { orientation: isStacked ? "vertical" : "horizontal" });
    if (icon) this.#pair.pack(icon, { expand: isStacked || !isLabelled });
    if (isLabelled) this.#pair.pack(this.#createLabel(), { expand: !isStacked, "pack-type": "end" });
    return this.#pair;
  }
}
