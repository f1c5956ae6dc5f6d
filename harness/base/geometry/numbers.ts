/** Integer division as in C: the fraction is dropped, towards zero. */
export function div(dividend: number, divisor: number): number {
  return (dividend / divisor) | 0;
}

export function half(value: number): number {
  return div(value, 2);
}

/** The upper bound is tested first, as in GLib, which matters when the bounds cross. */
export function clamp(value: number, low: number, high: number): number {
  if (value > high) return high;
  return Math.max(value, low);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The greatest value, and never less than zero. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}
