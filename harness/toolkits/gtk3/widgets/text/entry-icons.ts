import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { CssBox } from "../css-box.ts";
import type { Widget } from "../widget.ts";
import { chosenIcon, imageBox } from "./image-box.ts";

const SLOTS = ["primary", "secondary"] as const;

export interface EntryIcon {
  readonly slot: (typeof SLOTS)[number];
  readonly side: "left" | "right";
  readonly box: CssBox;
}

/** Any of an icon's properties makes its node, and the node's padding takes room even without a picture. */
export function entryIcons(entry: Widget): EntryIcon[] {
  const { props } = entry;
  return SLOTS.filter((slot) => props.names.some((name) => name.startsWith(`${slot}-icon-`))).map((slot) => {
    const side = (slot === "primary") === entry.isRtl ? "right" : "left";
    const kinds = {
      [`${slot}-icon-name`]: "named",
      [`${slot}-icon-stock`]: "stock",
      [`${slot}-icon-pixbuf`]: "file",
    } as const;
    if (props.has(`${slot}-icon-gicon`)) entry.unsupported("a GIcon", `${slot}-icon-gicon`);
    return { slot, side, box: imageBox(entry, new StyleNode("image", [side]), () => chosenIcon(props, kinds)) };
  });
}

export function iconState({ state, props }: Widget, { slot }: EntryIcon, hoveredPart: string | undefined): number {
  const own = state & ~STATE.hover;
  if (state & STATE.disabled || !props.flag(`${slot}-icon-sensitive`, true)) return own | STATE.disabled;
  return hoveredPart === `${slot}-icon` ? own | STATE.hover : own;
}

/** Puts the icons at the ends of `area`, and returns what is left for the text. */
export function placeIcons(icons: readonly EntryIcon[], area: Rect): Rect {
  let { x, width: room } = area;
  for (const { side, box } of icons) {
    const [width, height] = [box.measure("horizontal").natural, box.measure("vertical").natural];
    box.allocate(rect(side === "left" ? x : x + room - width, area.y + half(area.height - height), width, height));
    if (side === "left") x += width;
    room -= width;
  }
  return rect(x, area.y, room, area.height);
}
