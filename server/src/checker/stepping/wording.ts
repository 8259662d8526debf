import type { Connective } from '../../logic/connectives.js';

export const SYMBOLS: Readonly<Record<Connective, string>> = {
  and: '&',
  or: '|',
  xor: 'xor',
  implies: '->',
  iff: '<->',
};

/** Source text within a sentence, which must stay short. The tables have it in full. */
export function quoted(text: string, most = 60): string {
  return `\`${text.length > most ? `${text.slice(0, most - 1)}…` : text}\``;
}

export function subscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
