/** From here on `toFixed` gives an exponent. */
const FIRST_WITH_EXPONENT = 1e21;
const MOST_DIGITS = 100;

/** C's `%.*f`, which unlike `toFixed` rounds an exact half to the even digit. */
export function formatFixed(value: number, digits: number): string {
  if (Math.abs(value) >= FIRST_WITH_EXPONENT) return `${BigInt(value)}${(0).toFixed(digits).slice(1)}`;
  const exact = value.toFixed(MOST_DIGITS);
  const cut = exact.indexOf(".") + 1 + digits;
  const kept = exact.slice(0, digits > 0 ? cut : cut - 1);
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : value.toFixed(digits);
}
