// The page runs this file too, so it imports nothing of Node's.
import { remember } from "../base/cache/remember.ts";
import type { Finding } from "../runner/results/results.ts";

const SEVERITIES = ["error", "warning", "notice"];

type Message = Pick<Finding, "rule" | "severity" | "message" | "new">;

/** One message that stands for others like it. */
export interface Folded<T> {
  readonly first: T;
  readonly count: number;
}

function foldBy<T extends Message>(messages: readonly T[], likeness: (message: T) => string): Folded<T>[] {
  const folded = new Map<string, { first: T; count: number }>();
  for (const each of messages) {
    const key = JSON.stringify([each.severity, each.new, likeness(each)]);
    remember(folded, key, () => ({ first: each, count: 0 })).count++;
  }
  return [...folded.values()];
}

/**
 * Folds messages that have the same text and, if more than `room` remain, those that have the same rule. The gravest come
 * first, and among them the new ones.
 */
export function foldMessages<T extends Message>(messages: readonly T[], room: number): Folded<T>[] {
  const rank = (each: T): number => 2 * SEVERITIES.indexOf(each.severity) + Number(!each.new);
  const sorted = messages.toSorted((a, b) => rank(a) - rank(b));
  const byText = foldBy(sorted, ({ message }) => message);
  return byText.length <= room ? byText : foldBy(sorted, ({ rule }) => rule);
}

/** The first message, which says how many more it stands for. */
export function withCount<T extends Message>({ first, count }: Folded<T>): T {
  return count > 1 ? { ...first, message: `${first.message} (and ${count - 1} more like it)` } : first;
}
