/** Seeded choices: one seed always gives the same ones. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  #fraction(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return (Math.imul(this.#state ^ (this.#state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  }

  /** From `low` to `high`, both included. */
  int(low: number, high: number): number {
    return low + Math.floor(this.#fraction() * (high - low + 1));
  }

  chance(probability = 0.5): boolean {
    return this.#fraction() < probability;
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  /** The properties, or else none. */
  maybe<const T extends object>(probability: number, props: T): Partial<T> {
    return this.chance(probability) ? props : {};
  }

  some<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(low, high) }, (_, index) => make(index));
  }

  align(): number {
    return this.pick([0, 0.1, 0.25, 0.5, 0.7, 1]);
  }

  words(): string {
    return this.some(1, 2, () => this.pick(["Go", "Open", "Colour", "Preferences", "Type", "Quit", "42"])).join(" ");
  }
}
