import type { Direction } from "../../../../base/geometry/direction.ts";
import { MODIFIERS, parseAccelerator } from "../../../common/keys/accelerator.ts";
import { keyCharacter } from "../../../common/keys/keysyms.ts";
import { Box } from "../basic/box.ts";
import type { Values } from "../widget-tree.ts";

const MODIFIER_WIDTH = 50;
const SHOWN_MODIFIERS = [...MODIFIERS.slice(1, -3), "Super", "Hyper", "Meta"] as const;
/** What stands between alternatives, the ends of a range, keys in a row, and keys held together. */
const SEPARATORS = new Map([
  [" ", "/"],
  ["...", "⋯"],
  ["+", ""],
  ["&", "+"],
]);
const CAPS = new Map(
  Object.entries({
    Left: "←",
    Up: "↑",
    Right: "→",
    Down: "↓",
    space: "␣",
    Return: "⏎",
    Prior: "Page_Up",
    Next: "Page_Down",
    backslash: "Backslash",
  }),
);

function capOf(key: string): Values {
  const [, modifier, side] = /^(Shift|Control|Alt|Meta|Super|Hyper)_([LR])$/.exec(key) ?? [];
  if (modifier) {
    // The space is a quarter of an em.
    return { label: `${modifier.replace("Control", "Ctrl")}\u2005<small><b>${side}</b></small>`, "use-markup": true };
  }
  const character = keyCharacter(key) ?? "";
  return { label: CAPS.get(key) ?? (/^[!-~]$/.test(character) ? character.toUpperCase() : key) };
}

/** An accelerator as a row of key caps. */
export class ShortcutLabel extends Box {
  override fixedDirection: Direction = "ltr";
  /** The properties that name the accelerator. */
  source = this.props;

  override get spacing(): number {
    return this.props.int("spacing", 6);
  }

  override finish(): void {
    const text = this.source.string("accelerator");
    if (text === "") this.#addDim(this.props.string("disabled-text") ?? "");
    for (const part of text?.split(/( |\.\.\.|\+|&)/).filter(Boolean) ?? []) {
      const separator = SEPARATORS.get(part);
      if (separator) this.#addDim(separator);
      if (separator === undefined && !this.#addKeys(part)) break;
    }
  }

  /** Returns whether GTK knows the key. */
  #addKeys(text: string): boolean {
    const accelerator = parseAccelerator(text);
    if (!accelerator) return this.source.ignore("accelerator", "keys that GTK knows", false);
    for (const modifier of SHOWN_MODIFIERS.filter((each) => accelerator.modifiers.has(each))) {
      this.#addCap({ label: modifier.replace("Control", "Ctrl"), "width-request": MODIFIER_WIDTH });
      this.#addDim("+");
    }
    this.#addCap(capOf(accelerator.key));
    return true;
  }

  #addCap(values: Values): void {
    this.pack(this.make("GtkLabel", values).addClass("keycap"));
  }

  #addDim(label: string): void {
    this.pack(this.make("GtkLabel", { label }).addClass("dim-label"));
  }
}
