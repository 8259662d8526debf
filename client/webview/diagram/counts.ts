import { grouped } from '../../../server/src/protocol/wording.js';

/** A count in full if it has at most `most` digits, and otherwise as `≈1.07e30`. */
export function shortCount(digits: string, most: number): string {
  if (digits.length <= most) return grouped(BigInt(digits));
  // Only the first digits become a float, which the whole count could overflow.
  const [mantissa, carry] = Number(`0.${digits.slice(0, 15)}`)
    .toExponential(2)
    .split('e');
  return `≈${mantissa}e${digits.length + Number(carry)}`;
}
