import { didYouMean } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import { MODIFIERS, modifierNamed, splitAccelerator } from "../../../common/keys/accelerator.ts";
import { finding, type Source } from "../check.ts";

export function unknownModifiers({ theme }: Source): Finding[] {
  return [...theme.bindingSets.values()].flat().flatMap(({ accelerator, origin }) => {
    const unknown = splitAccelerator(accelerator).words.find((word) => !modifierNamed(word));
    if (unknown === undefined) return [];
    const message = `GTK skips the unknown modifier <${unknown}>, and takes the key without it`;
    return [finding("unknown-modifier", message + didYouMean(unknown, MODIFIERS), origin.at)];
  });
}
