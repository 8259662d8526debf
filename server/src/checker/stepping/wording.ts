import type { Connective } from '../../logic/connectives.js';

export const SYMBOLS: Readonly<Record<Connective, string>> = {
  and: '&',
  or: '|',
  xor: 'xor',
  implies: '->',
  iff: '<->',
};

export function subscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
