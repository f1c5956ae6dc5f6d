/** Remembers computed values, and forgets the oldest when it is full. */
export class Memo<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: Key, compute: () => Value): Value {
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    const value = compute();
    if (this.#values.size >= this.#capacity) this.#values.delete(this.#values.keys().next().value as Key);
    this.#values.set(key, value);
    return value;
  }
}
