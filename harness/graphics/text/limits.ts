import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import type { TextRequest } from "./types.ts";

/** Refuses a text that is too long to set in a few seconds. */
export function checkTextSize(
  { text, spans = [] }: Pick<TextRequest, "text" | "spans">,
  most: number = LIMITS.paragraphCharacters,
): void {
  const refuse = (count: number, what: string, limit: number): never => {
    throw new InputError(
      `the text that starts ${JSON.stringify(text.slice(0, 30))} has ${count} ${what}; the limit is ${limit}`,
    );
  };
  if (text.length > most) refuse(text.length, "characters", most);
  if (spans.length > LIMITS.paragraphAttributes) refuse(spans.length, "attributes", LIMITS.paragraphAttributes);
}
