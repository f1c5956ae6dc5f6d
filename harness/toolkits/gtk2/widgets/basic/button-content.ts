import { stockItem } from "../../../common/icons/stock-items.ts";
import { SIDES } from "../../paint/enums.ts";
import type { Bin } from "../bin.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";
import { Alignment } from "./alignment.ts";
import { Box } from "./box.ts";
import { Image } from "./image.ts";

/** An icon and the box that it shares with the label. The style decides whether it shows, and how far apart they are. */
export interface IconSlot {
  readonly image: Widget;
  readonly box: Box;
}

function besideIcon(button: Bin, image: Widget, label: Label | undefined): IconSlot {
  const { props } = button;
  const side = props.choice("image-position", SIDES, "left");
  const box = button.create(Box, side === "left" || side === "right" ? "GtkHBox" : "GtkVBox");
  const iconFirst = side === "left" || side === "top";
  const pack = (child: Widget, first: boolean): Widget =>
    box.adopt(child, { packing: { expand: false, fill: false, "pack-type": first ? "start" : "end" } });
  pack(image, iconFirst);
  if (label) pack(label, !iconFirst);
  const position = { xalign: props.float("xalign", 0.5), yalign: props.float("yalign", 0.5), xscale: 0, yscale: 0 };
  button.setChild(button.create(Alignment, "GtkAlignment", position)).setChild(box);
  return { image, box };
}

/** Makes a button's child from its `label`, `image` and `use-stock` properties, if it has any. */
export function buildButtonContent(button: Bin): IconSlot | undefined {
  const { props } = button;
  const text = props.string("label");
  const usesStock = props.flag("use-stock", false);
  const stock = usesStock && text !== undefined ? stockItem(text) : undefined;
  const image =
    button.context.objects.widget(props, "image") ?? (stock && button.create(Image, "GtkImage", { stock: stock.id }));
  const mnemonic = usesStock || props.flag("use-underline", false);
  const label =
    text === undefined
      ? undefined
      : button.create(Label, "GtkLabel", { label: stock?.label ?? text, "use-underline": mnemonic });
  if (image) return besideIcon(button, image, label);
  if (!label) return undefined;
  for (const name of ["xalign", "yalign"]) label.props.set(name, props.float(name, 0.5));
  button.setChild(label);
  return undefined;
}
