/** What an entry costs however small its value, so that the number of entries is bounded too. */
const ENTRY_BYTES = 512;

/** Keeps the values used most recently, up to a total size in bytes. */
export class BoundedCache<T> {
  readonly #entries = new Map<string, T>();
  readonly #budget: number;
  readonly #bytesOf: (value: T) => number;
  #bytes = 0;

  constructor(budget: number, bytesOf: (value: T) => number) {
    this.#budget = budget;
    this.#bytesOf = (value) => ENTRY_BYTES + bytesOf(value);
  }

  get(key: string): T | undefined {
    const value = this.#entries.get(key);
    if (value === undefined) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, value);
    return value;
  }

  /** The value kept under `key`, which is made first if there is none. */
  obtain(key: string, make: () => T): T {
    const kept = this.get(key);
    if (kept !== undefined) return kept;
    const value = make();
    this.#entries.set(key, value);
    this.#bytes += this.#bytesOf(value);
    for (const [oldKey, oldValue] of this.#entries) {
      if (this.#bytes <= this.#budget) break;
      this.#entries.delete(oldKey);
      this.#bytes -= this.#bytesOf(oldValue);
    }
    return value;
  }
}
