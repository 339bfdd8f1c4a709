// Exact arithmetic, with divisors above 0.
export const sum = (values: readonly bigint[]): bigint => values.reduce((total, value) => total + value, 0n);
export const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const roundedDown = (above: bigint, below: bigint): bigint => above / below - (above % below < 0n ? 1n : 0n);
export const roundedUp = (above: bigint, below: bigint): bigint => -roundedDown(-above, below);

/** The greatest common divisor, or 1 if all are 0. */
export function commonStep(values: readonly bigint[]): bigint {
  const divisor = (a: bigint, b: bigint): bigint => (b === 0n ? larger(a, -a) : divisor(b, a % b));
  return values.reduce(divisor, 0n) || 1n;
}
