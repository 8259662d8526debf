import { nameOfBit } from '../../encoding/encoding.js';
import { SYMBOLS } from '../wording.js';
import type { Term } from './term.js';

/** As a `.bdd` file would have it, with 0 and 1 for the constants. */
export function textOf(term: Term): string {
  const inner = (operand: Term): string => (needsBrackets(operand, term) ? `(${textOf(operand)})` : textOf(operand));
  const operands = term.operands.map(inner);
  switch (term.op) {
    case 'constant':
      return term.value ? '1' : '0';
    case 'bit':
      return nameOfBit(term.bit);
    case 'not':
      return `!${operands[0]}`;
    case 'ite':
      return `if ${operands[0]} then ${operands[1]} else ${operands[2]}`;
    case 'count':
      return countText(term.min, term.max, operands);
    default:
      return operands.join(` ${SYMBOLS[term.op]} `);
  }
}

function countText(min: number, max: number, operands: readonly string[]): string {
  const call = (name: string, bound: number): string => `${name}(${bound}, ${operands.join(', ')})`;
  if (min === max) return call('exactly', min);
  if (min === 0) return call('atmost', max);
  return max === operands.length ? call('atleast', min) : `(${call('atleast', min)} & ${call('atmost', max)})`;
}

/** Textbooks agree only that `&` binds tighter than the rest, so all other mixtures get brackets. */
function needsBrackets({ op }: Term, { op: around }: Term): boolean {
  if (op === 'constant' || op === 'bit' || op === 'not' || op === 'count' || around === 'count') return false;
  if (around === 'not' || op === 'ite') return true;
  return around !== 'ite' && op !== 'and' && (op !== around || op === 'implies');
}
