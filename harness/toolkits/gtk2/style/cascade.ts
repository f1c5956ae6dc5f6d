import type { Declared, Read } from "../../../model/origin.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { Match } from "./rule-index.ts";

/** A style that applies to a widget. What the application sets on it, and an engine's palette, have no `match`. */
export interface Layer {
  readonly style: RcStyle;
  readonly match?: Match | undefined;
}

/** A declaration that could give a widget a value. */
export interface Candidate<T> {
  readonly declared: Declared<T>;
  readonly layer?: Layer | undefined;
}

/** A value as it comes out of the cascade. */
export interface Resolved<T> {
  readonly value: T;
  readonly read: Read;
  /** Strongest first. Without any, the value is GTK's default. */
  readonly candidates: readonly Candidate<unknown>[];
  /** Why the strongest candidate is of no use, when that leaves the default. */
  readonly problem?: string | undefined;
}

export function candidatesIn<T>(
  layers: readonly Layer[],
  pick: (style: RcStyle) => Declared<T> | undefined,
): Candidate<T>[] {
  const candidates: Candidate<T>[] = [];
  for (const layer of layers) {
    const declared = pick(layer.style);
    if (declared) candidates.push({ declared, layer });
  }
  return candidates;
}

/** Credits a value to the first candidate. */
export function resolved<T>(
  key: string,
  value: T,
  text: string,
  candidates: readonly Candidate<unknown>[],
): Resolved<T> {
  const [winner] = candidates;
  const read = { key, text, origin: winner?.declared.origin, rule: winner?.layer?.match?.rule.origin };
  return { value, read, candidates };
}
