/** Remembers computed values, and forgets the oldest when their weights add up to more than its capacity. */
export class Memo<Key, Value> {
  readonly #entries = new Map<Key, { readonly value: Value; readonly weight: number }>();
  #room: number;

  constructor(capacity: number) {
    this.#room = capacity;
  }

  get(key: Key, compute: () => Value, weight: number = 1): Value {
    const known = this.#entries.get(key);
    if (known) return known.value;
    const value = compute();
    for (const [oldest, entry] of this.#room < weight ? this.#entries : []) {
      this.#entries.delete(oldest);
      this.#room += entry.weight;
      if (this.#room >= weight) break;
    }
    this.#entries.set(key, { value, weight });
    this.#room -= weight;
    return value;
  }
}
