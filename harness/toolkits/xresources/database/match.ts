import type { Component } from "./entry.ts";

/** One step of the way from a program to a resource. */
export type Level = readonly [name: string, className: string];

/**
 * How an entry meets each level, as one digit a level. Of two fits, the one that sorts later wins: a level that is
 * met beats one that is skipped, a name beats a class and a class `?`, and `.` beats `*`.
 */
export type Fit = string;

const SKIPPED = "0";
const WAYS = ['"?"', "the class", "the name"];

function digitOf({ word, loose }: Component, [name, className]: Level, isLast: boolean): string | undefined {
  const way = [isLast ? undefined : "?", className, name].lastIndexOf(word);
  return way < 0 ? undefined : String(2 * way + (loose ? 1 : 2));
}

/** The best way for an entry to match a path, if there is any. `misfiled` is one of its components: see `misfiled.ts`. */
export function fitOf(components: readonly Component[], path: readonly Level[], misfiled?: Component): Fit | undefined {
  const tried = new Set<string>();
  const from = (used: number, depth: number, skipped: boolean): Fit | undefined => {
    const [component, level, key] = [components[used], path[depth], `${used} ${depth} ${skipped}`];
    if (!component || !level) return component || level ? undefined : "";
    if (tried.has(key)) return undefined;
    tried.add(key);
    const isBarred = skipped && component === misfiled && component.loose !== (depth === path.length - 2);
    const digit = isBarred
      ? undefined
      : digitOf({ ...component, loose: component.loose || skipped }, level, depth === path.length - 1);
    const met = digit && from(used + 1, depth + 1, false);
    if (met !== undefined) return digit + met;
    const passed = component.loose || component === misfiled ? from(used, depth + 1, true) : undefined;
    return passed === undefined ? undefined : SKIPPED + passed;
  };
  return from(0, 0, false);
}

/** Why one fit beats another, or undefined when they are equal. */
export function advantage(winner: Fit, loser: Fit, path: readonly Level[]): string | undefined {
  const depth = [...winner].findIndex((digit, index) => digit !== loser[index]);
  if (depth < 0) return undefined;
  const [better, worse] = [winner, loser].map((fit) => WAYS[Math.ceil(Number(fit[depth]) / 2) - 1]);
  const level = `"${path[depth]?.[0]}"`;
  if (worse === undefined) return `it skips ${level}, which the winner matches`;
  if (better === worse) return `it has "*" before ${level}, where the winner has "."`;
  return `it matches ${level} by ${worse}, and the winner by ${better}`;
}
