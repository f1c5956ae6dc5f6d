import { formatEmission } from "../../../model/emission.ts";
import type { KeyRequest } from "../../../model/render.ts";
import { requireAccelerator } from "../../common/keys/accelerator.ts";
import { lookUpKey, settlingCandidate } from "../bindings/lookup.ts";
import { asTyped } from "../bindings/sets.ts";
import type { Classes } from "../style/classes.ts";
import type { Theme } from "../style/theme.ts";
import type { Widget } from "../widgets/widget.ts";
import type { PressedKey } from "./types.ts";

/** The signals of a pressed key, as text. */
export function signalsText({ result }: PressedKey): string {
  return result.signals.map(formatEmission).join("  ") || "nothing";
}

/** The binding set that settled a pressed key, as text. */
export function setText({ result }: PressedKey): string {
  const last = settlingCandidate(result);
  if (!last) return "";
  return `${last.set}${last.rule ? "" : " (built in)"}${last.outcome === "unbound" ? " (unbound)" : ""}`;
}

/**
 * Presses a key on a widget. A `typed` key arrives as from a keyboard, where Shift makes a letter a capital; any other goes
 * to the bindings as it is written, as with `gtk_bindings_activate`.
 */
export function pressKey(
  theme: Theme,
  classes: Classes,
  widget: Widget,
  { id, key }: KeyRequest,
  typed: boolean,
): PressedKey {
  const accelerator = requireAccelerator(key);
  const { path, classPath, type, hasFocus } = widget;
  const result = lookUpKey(
    theme,
    { path, classPath, type, classes, hasFocus },
    typed ? asTyped(accelerator) : accelerator,
  );
  const pressed = { id, key, result };
  const last = settlingCandidate(result);
  const text = `${signalsText(pressed)} ${setText(pressed)}`.trim();
  if (typed) widget.style.record({ key: `key ${key}`, text, origin: last?.binding.origin, rule: last?.rule?.origin });
  return pressed;
}
