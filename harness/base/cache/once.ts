/** A function that calls `make` the first time, and gives the same answer from then on. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
