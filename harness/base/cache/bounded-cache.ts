import { LRUCache } from "lru-cache";
import { remember } from "./remember.ts";

/** What an entry costs however small its value, so that a cache measured in bytes has a bound on its entries too. */
const ENTRY_BYTES = 512;

/** Keeps the values used most recently: a number of them or, with `sizeOf`, as many as add up to `capacity`. */
export class BoundedCache<Key extends {}, Value extends {}> extends LRUCache<Key, Value> {
  constructor(capacity: number, sizeOf: (value: Value, key: Key) => number = () => 1) {
    super({ maxSize: capacity, sizeCalculation: sizeOf });
  }

  static ofBytes<Value extends {}>(bytes: number, bytesOf: (value: Value) => number): BoundedCache<string, Value> {
    return new BoundedCache(bytes, (value) => ENTRY_BYTES + bytesOf(value));
  }

  /** The value kept under `key`, which is made first if there is none. */
  obtain(key: Key, make: () => Value): Value {
    return remember<Key, Value>(this, key, make);
  }
}
