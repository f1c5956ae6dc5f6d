import { iconSource } from "../../../common/widgets/icon-source.ts";
import { toolLabel } from "../../../common/widgets/tool-label.ts";
import type { ToolbarStyle } from "../../../common/widgets/toolbar-style.ts";
import { Box } from "../basic/box.ts";
import { Image } from "../basic/image.ts";
import type { Bin } from "../bin.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";
import type { ToolItem } from "./tool-item.ts";

/** The widgets that a scene gives a tool button in place of its own icon and label. */
export interface GivenParts {
  readonly icon?: Widget | undefined;
  readonly label?: Widget | undefined;
}

function makeLabel(item: ToolItem, given: Widget | undefined): Widget {
  const label = given ?? item.create(Label, "GtkLabel", { label: toolLabel(item.props) });
  if (label.isA("GtkLabel")) label.props.assign({ values: { ellipsize: "none", angle: 0, xalign: 0.5, yalign: 0.5 } });
  return label;
}

function makeIcon(item: ToolItem, given: Widget | undefined): Widget | undefined {
  const source = given ? undefined : iconSource(item, item.props);
  const icon = source ? item.create(Image, "GtkImage", source) : given;
  if (icon?.isA("GtkImage")) icon.props.set("icon-size", item.shell.iconSize);
  if (icon?.isA("GtkMisc")) icon.props.assign({ values: { xalign: 0.5, yalign: 0.5 } });
  return icon;
}

/** A button that lacks the one thing that the toolbar's style shows falls back on the other. */
function styleFor({ props, shell: { toolbarStyle } }: ToolItem, given: GivenParts): ToolbarStyle {
  if ((toolbarStyle !== "icons" && toolbarStyle !== "text") || props.has("stock-id")) return toolbarStyle;
  if (!given.label && !props.has("label")) return "icons";
  return given.icon || props.has("icon-name") ? toolbarStyle : "text";
}

function makeContent(item: ToolItem, given: GivenParts): Widget | undefined {
  const style = styleFor(item, given);
  if (style === "text") return makeLabel(item, given.label);
  const icon = makeIcon(item, given.icon);
  if (style === "icons") return icon;
  const stacked = style === "both";
  const labelled = stacked || item.isImportant || item.shell.orientation === "vertical";
  const spacing = icon && labelled ? item.style.number("icon-spacing") : 0;
  const box = item.create(Box, stacked ? "GtkVBox" : "GtkHBox", { spacing });
  if (icon) box.adopt(icon, { packing: { expand: stacked || !labelled } });
  if (labelled) box.adopt(makeLabel(item, given.label), { packing: { expand: !stacked, "pack-type": "end" } });
  return box;
}

/** Fills a tool item's button with its icon, its label or both, as the toolbar's style asks. */
export function fillToolButton(item: ToolItem, button: Bin, given: GivenParts): void {
  const content = makeContent(item, given);
  if (content) button.setChild(content);
}
