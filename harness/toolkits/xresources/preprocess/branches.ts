import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Origin } from "../../../model/origin.ts";
import { Fault } from "./macro.ts";
import type { Token } from "./tokens.ts";

/** Decides a branch, and adds the macros that it asked to `uses`. */
type Test = (uses: Set<Origin>) => boolean;

interface Group {
  readonly opener: Token;
  readonly uses: Set<Origin>;
  state: "waiting" | "taken" | "over";
  hasElse: boolean;
}

/** The `#if` groups that are open in one file. */
export class Branches {
  readonly #groups: Group[] = [];
  readonly #outer: readonly Origin[];

  /** `outer` are the conditions under which the file was included. */
  constructor(outer: readonly Origin[]) {
    this.#outer = outer;
  }

  get isTaken(): boolean {
    return (this.#groups.at(-1)?.state ?? "taken") === "taken";
  }

  /** The macros that decided that this place is read. */
  get conditions(): Origin[] {
    return [...new Set([...this.#outer, ...this.#groups.flatMap(({ uses }) => [...uses])])];
  }

  open(opener: Token, test: Test): void {
    if (this.#groups.length >= LIMITS.nesting) {
      throw new InputError(`conditions nest more than ${LIMITS.nesting} deep`, opener.at);
    }
    this.#groups.push({ opener, uses: new Set(), state: this.isTaken ? "waiting" : "over", hasElse: false });
    this.turn(opener, test);
  }

  /** Goes on to the group's next branch. `#else` has no test. */
  turn(directive: Token, test?: Test): void {
    const group = this.#innermost(directive);
    const { state, hasElse } = group;
    if (state === "taken") group.state = "over";
    if (hasElse) throw new Fault(`#${directive.text} comes after #else`, directive.at);
    group.hasElse = !test;
    if (state === "waiting" && (!test || test(group.uses))) group.state = "taken";
  }

  close(directive: Token): void {
    this.#innermost(directive);
    this.#groups.pop();
  }

  checkClosed(): void {
    const opener = this.#groups.at(-1)?.opener;
    if (opener) throw new Fault(`#${opener.text} has no #endif`, opener.at);
  }

  #innermost({ text, at }: Token): Group {
    const group = this.#groups.at(-1);
    if (group) return group;
    throw new Fault(`#${text} has no #if before it`, at);
  }
}
