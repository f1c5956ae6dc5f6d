import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../../base/files/hash.ts";

/** Splits a sheet with more than `most` keys by their hash, so that a specimen keeps its page when others come and go. */
export function pagesOf<T>(name: string, all: readonly T[], keyOf: (each: T) => string, most: number): [string, T[]][] {
  const keys = new Set(all.map(keyOf));
  const count = 2 ** Math.max(0, Math.ceil(Math.log2(keys.size / most)));
  const pages = new Map<string, T[]>();
  for (const each of all) {
    const page = Number.parseInt(hashOf(keyOf(each)).slice(0, 6), 16) % count;
    remember(pages, page === 0 ? name : `${name}-${page + 1}`, () => []).push(each);
  }
  return [...pages];
}

export function tooMany(what: string, limit: number): InputError {
  return new InputError(
    `${what}; the limit is ${limit}. Set "specimens: false" in the config to test the scenes alone`,
  );
}
