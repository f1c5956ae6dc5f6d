import type { Accelerator } from "./accelerator.ts";
import { keyCharacter } from "./keysyms.ts";

const SPELLED_OUT: Readonly<Record<string, string>> = { " ": "Space", "\\": "Backslash" };
/** The keys that GDK knows by another name than X's first, and what it takes the keypad to type. */
const GDK_NAMES: Readonly<Record<string, string>> = {
  Prior: "Page Up",
  Next: "Page Down",
  KP_Prior: "KP Page Up",
  KP_Next: "KP Page Down",
  KP_Space: "Space",
  KP_Multiply: "*",
  KP_Add: "+",
  KP_Separator: ",",
  KP_Subtract: "-",
  KP_Decimal: ".",
  KP_Divide: "/",
  KP_Equal: "=",
};

function keyName(key: string): string {
  return GDK_NAMES[key] ?? key.replace(/^KP_(?=\d$)/, "").replaceAll("_", " ");
}

/** A key that types something visible is shown as that, in upper case; any other, by its name. */
function keyText(key: string): string {
  const character = keyCharacter(key);
  if (character === undefined || (character !== " " && /[\p{C}\p{Zs}]/u.test(character))) return keyName(key);
  const upper = character.toUpperCase();
  return SPELLED_OUT[character] ?? (upper.length === character.length ? upper : character);
}

/** As a menu shows it: `Shift+Ctrl+S`. */
export function acceleratorText({ key, modifiers }: Accelerator): string {
  return [...[...modifiers].map((modifier) => (modifier === "Control" ? "Ctrl" : modifier)), keyText(key)].join("+");
}
