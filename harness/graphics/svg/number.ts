/** Four decimals are far finer than a rasterizer sees, and coarse enough to hide last-bit differences. */
export function num(value: number): string {
  if (Number.isInteger(value)) return String(value);
  return Number.isFinite(value) ? String(Math.round(value * 1e4) / 1e4) : "0";
}
