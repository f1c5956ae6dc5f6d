import { resolve } from "node:path";
import { half } from "../../../../base/geometry/numbers.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import type { Properties } from "../../../common/builder/properties.ts";
import type { StyleNode } from "../../css/node.ts";
import type { Style } from "../../css/style.ts";
import type { Icon } from "../../icons/finder.ts";
import { drawIcon } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { exactly } from "../measure.ts";
import type { Widget } from "../widget.ts";
import { lastSet } from "../written-order.ts";

const MENU_SIZE = 16;

export interface IconChoice {
  readonly kind: "named" | "stock" | "file";
  readonly name: string;
  readonly fallback?: boolean;
  /** Whether a named icon keeps the size that the icon theme has it in. */
  readonly keepsSize?: boolean;
}

/** The icon of the last of these properties that is written. `kinds` says how each of them names one. */
export function chosenIcon(
  props: Properties,
  kinds: Readonly<Record<string, IconChoice["kind"]>>,
): IconChoice | undefined {
  const source = lastSet(props, ...Object.keys(kinds)) ?? "";
  const kind = kinds[source];
  return kind && { kind, name: props.string(source) ?? "" };
}

export function loadIcon(
  { context, direction, props }: Widget,
  style: Style,
  { kind, name, fallback = false, keepsSize }: IconChoice,
  size: number,
): Icon {
  if (kind === "file") return context.icons.file(style, resolve(context.folder, name), props.position(""));
  return context.icons[kind](style, name, { size, forceSize: !keepsSize, direction, fallback });
}

/** An icon that is scaled to the size asked for need not be loaded to be measured. */
export function iconRoom(widget: Widget, style: Style, choice: IconChoice | undefined, size: number): Size {
  if (!choice) return { width: 0, height: 0 };
  return choice.kind === "named" && !choice.keepsSize
    ? { width: size, height: size }
    : loadIcon(widget, style, choice, size);
}

/** A node with a small icon in its middle, such as an entry's icon or a spin button's button. */
export function imageBox(owner: Widget, node: StyleNode, choose: () => IconChoice | undefined): CssBox {
  const room = (): Size => iconRoom(owner, box.style, choose(), MENU_SIZE);
  const box: CssBox = new CssBox(owner.context, node, {
    measure: (orientation) => exactly(room()[orientation === "horizontal" ? "width" : "height"]),
    draw(target, area) {
      const choice = choose();
      if (!choice) return;
      const { width, height } = room();
      if (choice.kind === "file" && Math.max(width, height) > MENU_SIZE)
        owner.unsupported("the shrinking of a large icon");
      const icon = loadIcon(owner, box.style, choice, MENU_SIZE);
      drawIcon(target, box.style, icon, area.x + half(area.width - width), area.y + half(area.height - height));
    },
  });
  return box;
}
