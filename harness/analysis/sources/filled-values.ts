import type { Edit } from "../../model/source-map.ts";
import { wordsOf } from "./align.ts";
import type { TextFile } from "./candidates.ts";

/** A shorter value, such as `2`, says nothing of a line unless the placeholder's name is there too. */
const TELLING_LENGTH = 4;

/** In small letters, and a colour without its `#`, which a template may supply. */
function valuesIn(text: string): string[] {
  return wordsOf(text.toLowerCase())
    .filter((word) => /\w/.test(word))
    .map((word) => word.replace(/^#/, ""));
}

function without(words: readonly string[], others: readonly string[]): string[] {
  return words.filter((word) => !others.includes(word));
}

/**
 * The line that gives the value which the build wrote into a template's line, such as `BG=#eeeeee` in a palette. It is
 * taken for the edit only if no other file has the new value, and this one no longer has the old.
 */
export function editOfFilledValue(
  edit: Edit,
  { built, template }: { readonly built: string; readonly template: string },
  texts: readonly TextFile[],
): Edit | undefined {
  const [before, after] = [valuesIn(edit.before), valuesIn(edit.after)];
  const value = without(valuesIn(built), valuesIn(template)).find((word) => without(after, before).includes(word));
  if (value === undefined) return undefined;
  const placeholders = without(valuesIn(template), valuesIn(built));
  const gone = without(before, after).filter((word) => word.length >= TELLING_LENGTH);
  const has = (line: string, word: string): boolean =>
    line.toLowerCase().includes(word) && valuesIn(line).includes(word);
  const hits = texts
    .flatMap((file) => file.lines.flatMap((text, index) => (has(text, value) ? [{ file, text, line: index + 1 }] : [])))
    .map((hit) => ({ name: wordsOf(hit.text).find((word) => placeholders.includes(word.toLowerCase())), ...hit }));
  const named = hits.filter(({ name }) => name !== undefined);
  const [first, ...others] = (named.length > 0 || value.length < TELLING_LENGTH ? named : hits).filter(
    ({ file }) => !file.lines.some((line) => gone.some((word) => has(line, word))),
  );
  if (!first || others.some(({ file }) => file !== first.file)) return undefined;
  const at = { file: first.file.path, line: first.line, column: first.text.toLowerCase().indexOf(value) + 1 };
  return { ...edit, at, property: first.name ?? edit.property };
}
