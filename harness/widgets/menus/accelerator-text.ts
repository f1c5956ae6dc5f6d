import type { Accelerator } from "../../bindings/accelerator.ts";
import { keyCharacter } from "../../bindings/keysyms.ts";

const SPELLED_OUT: Readonly<Record<string, string>> = { " ": "Space", "\\": "Backslash" };

/** A key that types something visible is shown as that, in upper case; any other, by its name. */
function keyText(key: string): string {
  const character = keyCharacter(key);
  if (character === undefined || (character !== " " && /[\p{C}\p{Zs}]/u.test(character)))
    return key.replaceAll("_", " ");
  const upper = character.toUpperCase();
  return SPELLED_OUT[character] ?? (upper.length === character.length ? upper : character);
}

/** As a menu shows it: `Shift+Ctrl+S`. */
export function acceleratorText({ key, modifiers }: Accelerator): string {
  return [...[...modifiers].map((modifier) => (modifier === "Control" ? "Ctrl" : modifier)), keyText(key)].join("+");
}
