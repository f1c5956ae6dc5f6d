/** A signal's name, then its arguments; an enumeration's value is its nickname. */
export type Emission = readonly [name: string, ...args: (string | number | boolean | null)[]];

export function formatEmission([name, ...args]: Emission): string {
  return `${name} (${args.map((value) => (name === "insert-at-cursor" ? JSON.stringify(value) : String(value))).join(", ")})`;
}
