import { InputError } from "../diagnostics/diagnostic.ts";
import type { TextRequest } from "./types.ts";

/** For one label, entry, cell or paragraph of a text view. */
const MOST_CHARACTERS = 10_000;
const MOST_SPANS = 1000;

/** Refuses a text that is too long to set in a few seconds. */
export function checkTextSize(
  { text, spans = [] }: Pick<TextRequest, "text" | "spans">,
  most: number = MOST_CHARACTERS,
): void {
  const refuse = (count: number, what: string, limit: number): never => {
    throw new InputError(
      `the text that starts ${JSON.stringify(text.slice(0, 30))} has ${count} ${what}; the limit is ${limit}`,
    );
  };
  if (text.length > most) refuse(text.length, "characters", most);
  if (spans.length > MOST_SPANS) refuse(spans.length, "attributes", MOST_SPANS);
}
