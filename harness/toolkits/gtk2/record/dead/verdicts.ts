import type { DeadReason } from "../../../../model/declarations.ts";
import { type Origin, withUses } from "../../../../model/origin.ts";

/** A line can reach widgets in many ways, through several rules and styles. It is live if one of them is open. */
export class Verdicts {
  readonly #live = new Set<Origin>();
  readonly #reasons = new Map<Origin, DeadReason>();

  /** The symbolic colours that it reads are live too. */
  markLive(origin: Origin | undefined): void {
    if (origin && !this.#live.has(origin)) for (const each of withUses([origin])) this.#live.add(each);
  }

  /** Notes why one way is closed. The first reason is kept. */
  explain(origin: Origin | undefined, reason: DeadReason): void {
    if (origin && !this.#reasons.has(origin)) this.#reasons.set(origin, reason);
  }

  isLive(origin: Origin): boolean {
    return this.#live.has(origin);
  }

  /** A line that nothing is known of counts as live. */
  whyDead(origin: Origin): DeadReason | undefined {
    return this.#live.has(origin) ? undefined : this.#reasons.get(origin);
  }
}
