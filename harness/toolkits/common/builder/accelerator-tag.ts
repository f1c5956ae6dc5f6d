import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { type Tag, tag } from "../../../model/object-spec.ts";
import { type Accelerator, type Modifier, parseAccelerator } from "../keys/accelerator.ts";
import { lowerKey } from "../keys/keysyms.ts";
import { Properties } from "./properties.ts";

/** GDK's modifier masks. The first eight are in the order of their bits. */
const MASKS = "shift lock control mod1 mod2 mod3 mod4 mod5 super hyper meta release"
  .split(" ")
  .map((name) => `${name}-mask`);
const MODIFIERS: readonly Modifier[] = [
  "Shift",
  "Control",
  "Alt",
  "Mod2",
  "Mod3",
  "Mod4",
  "Mod5",
  "Super",
  "Hyper",
  "Meta",
];

function maskOf(modifier: Modifier): string {
  return `${modifier === "Alt" ? "mod1" : modifier.toLowerCase()}-mask`;
}

/** The `<accelerator>` tag for text such as `<Control>n`. */
export function acceleratorTag(text: string): Tag {
  const accelerator = parseAccelerator(text);
  if (!accelerator) {
    throw new InputError(`"accelerator" is ${JSON.stringify(text)}, but must end in a key's name, as in "<Control>n"`);
  }
  const modifiers = [...accelerator.modifiers].map(maskOf).join("|");
  return tag("accelerator", { key: accelerator.key, signal: "activate", ...(modifiers && { modifiers }) });
}

/** What the first `<accelerator>` tag says, with its modifiers in the order that GTK shows them. Its key may be blank. */
export function taggedAccelerator(tags: readonly Tag[]): Accelerator | undefined {
  const found = tags.find(({ name }) => name === "accelerator");
  if (!found) return undefined;
  const props = new Properties("<accelerator>", { values: found.attributes }, found.at);
  const masks = props.flags("modifiers", MASKS, []);
  const key = props.string("key");
  return {
    key:
      key === undefined ? "" : (lowerKey(key) ?? props.refuse("key", "the X name of a key, such as n, F5 or Page_Up")),
    modifiers: new Set(MODIFIERS.filter((modifier) => masks.includes(maskOf(modifier)))),
  };
}
