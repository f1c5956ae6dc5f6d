import type { Color } from "../../../../base/color/color.ts";
import type { Painter } from "../../paint/painter.ts";
import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";
import { setHelpApart, spaceAreas } from "./action-area.ts";
import { ButtonBox } from "./button-box.ts";
import type { MessageType } from "./message-type.ts";
import { messageTypeOf } from "./shared-properties.ts";

function rgb(red: number, green: number, blue: number): Color {
  return { red, green, blue };
}

const PALE_YELLOW = { fg: rgb(0xb800, 0xad00, 0x9d00), bg: rgb(0xff00, 0xff00, 0xbf00) };

/** For a theme that lacks either of the symbolic colours `TYPE_fg_color` and `TYPE_bg_color`. */
const FALLBACK_COLORS: Readonly<Record<MessageType, { fg: Color; bg: Color }>> = {
  info: PALE_YELLOW,
  warning: { fg: rgb(0xb000, 0x7a00, 0x2b00), bg: rgb(0xfc00, 0xaf00, 0x3e00) },
  question: { fg: rgb(0x6200, 0x7b00, 0xd960), bg: rgb(0x8c00, 0xb000, 0xd700) },
  error: { fg: rgb(0xa800, 0x2700, 0x2700), bg: rgb(0xf000, 0x3800, 0x3800) },
  other: PALE_YELLOW,
};

export class InfoBar extends Box {
  readonly #contentArea = this.adopt(this.create(Box, "GtkHBox"));
  readonly #actionArea = this.adopt(this.create(ButtonBox, "GtkVButtonBox", { "layout-style": "end" }), {
    packing: { expand: false },
  });

  override internalChild(name: string): Widget | undefined {
    if (name === "content_area") return this.#contentArea;
    return name === "action_area" ? this.#actionArea : undefined;
  }

  override finish(): void {
    setHelpApart(this, this.#actionArea);
  }

  override applyStyle(): void {
    const { style } = this;
    spaceAreas(this, this.#contentArea, this.#actionArea);
    this.#contentArea.props.set("spacing", style.number("content-area-spacing"));
    const type = messageTypeOf(this);
    const [fg, bg] = [style.symbolicColor(`${type}_fg_color`), style.symbolicColor(`${type}_bg_color`)];
    const colors = fg && bg ? { fg, bg } : FALLBACK_COLORS[type];
    this.modify({ fg: { normal: colors.fg }, bg: { normal: colors.bg } });
  }

  override paint(painter: Painter): void {
    const type = messageTypeOf(this);
    if (type !== "other") painter.unclipped.box(`infobar-${type}`, "normal", "out", this.allocation);
    super.paint(painter);
  }
}
