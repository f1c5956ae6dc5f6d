import type { Size } from "../../../../../base/geometry/rect.ts";
import type { StyledText } from "../../../../../graphics/text/types.ts";
import { parseAccelerator } from "../../../../common/keys/accelerator.ts";
import { acceleratorText } from "../../menus/accelerator-text.ts";
import { TextCell } from "./text-cell.ts";

/** GDK's modifier masks that an accelerator shows, with their bits, in the order shown. */
const MASKS = [
  ["shift", 0],
  ["control", 2],
  ["mod1", 3],
  ["super", 26],
  ["hyper", 27],
  ["meta", 28],
] as const;

export class AcceleratorCell extends TextCell {
  get #modifiers(): string {
    const given = this.props.string("accel-mods")?.toLowerCase() ?? "";
    const held = MASKS.filter(([name, bit]) => given.includes(name) || Number(given) & (1 << bit));
    return held.map(([name]) => `<${name}>`).join("");
  }

  protected override get content(): StyledText {
    const { props } = this;
    const source = props.names.findLast((name) => ["text", "markup", "accel-key", "accel-mods"].includes(name));
    if (source === "text" || source === "markup") return super.content;
    const accelerator = parseAccelerator(`${this.#modifiers}0x${props.int("accel-key", 0).toString(16)}`);
    return { text: accelerator ? acceleratorText(accelerator) : "Disabled", spans: [] };
  }

  /** It keeps room for the prompt that it shows while it is edited. */
  protected override measure(): Size {
    const [own, prompt] = [super.measure(), this.view.layoutText({ text: "New accelerator..." }).pixels];
    return { width: Math.max(own.width, prompt.width), height: Math.max(own.height, prompt.height) };
  }
}
