import type { Connective } from '../../../logic/connectives.js';
import { grouped } from '../../../protocol/wording.js';
import type { Bit } from '../../encoding/encoding.js';
import { STEPPER_LIMITS, tooLarge } from '../limits.js';

/**
 * A propositional formula as one would write it on a board. Unlike an `Expression` it keeps `->` and `<->`, and is a
 * small tree, which may be walked by recursion. It is a constant, or has none in it.
 */
export type Term = { readonly size: number; readonly operands: readonly Term[] } & (
  | { readonly op: 'constant'; readonly value: boolean }
  | { readonly op: 'bit'; readonly bit: Bit }
  | { readonly op: 'count'; readonly min: number; readonly max: number }
  | { readonly op: Operator }
);

type Operator = Connective | 'not' | 'ite';

const FALSE: Term = { op: 'constant', value: false, size: 1, operands: [] };
const TRUE: Term = { op: 'constant', value: true, size: 1, operands: [] };

export function constant(value: boolean): Term {
  return value ? TRUE : FALSE;
}

export function literal(bit: Bit): Term {
  return { op: 'bit', bit, size: 1, operands: [] };
}

/** `implies` groups to the right. */
export function combine(op: Operator, operands: readonly Term[]): Term {
  const open = operands.filter((operand) => operand.op !== 'constant');
  const [first, second, third] = operands;
  switch (op) {
    case 'not':
      if (first.op === 'constant') return constant(!first.value);
      return first.op === 'not' ? first.operands[0] : compound(op, operands);
    case 'and':
      return operands.includes(FALSE) ? FALSE : chain(op, open, TRUE);
    case 'or':
      return operands.includes(TRUE) ? TRUE : chain(op, open, FALSE);
    case 'xor':
    case 'iff': {
      const unit = constant(op === 'iff');
      const flips = operands.filter((operand) => operand.op === 'constant' && operand !== unit).length;
      return flips % 2 === 1 ? not(chain(op, open, unit)) : chain(op, open, unit);
    }
    case 'implies':
      return operands.reduceRight((conclusion, premise) => implication(premise, conclusion));
    case 'ite':
      return choice(first, second, third);
  }
}

/** True when between `min` and `max` of the operands are. */
export function count(least: number, most: number, operands: readonly Term[]): Term {
  const open = operands.filter((operand) => operand.op !== 'constant');
  const held = operands.filter((operand) => operand === TRUE).length;
  const [min, max] = [Math.max(least - held, 0), Math.min(most - held, open.length)];
  if (min > max) return FALSE;
  if (min === 0 && max === open.length) return TRUE;
  if (min === open.length) return combine('and', open);
  if (max === 0) return combine('and', open.map(not));
  return { op: 'count', min, max, size: sizeOver(open), operands: open };
}

/** Replaces bits all at once, and simplifies. */
export function substitute(term: Term, replacementOf: (bit: Bit) => Term | undefined): Term {
  if (term.op === 'constant') return term;
  if (term.op === 'bit') return replacementOf(term.bit) ?? term;
  const operands = term.operands.map((operand) => substitute(operand, replacementOf));
  return term.op === 'count' ? count(term.min, term.max, operands) : combine(term.op, operands);
}

/** `term[value/bit]`. */
export function cofactor(term: Term, bit: Bit, value: boolean): Term {
  return substitute(term, (other) => (isSameBit(bit, other) ? constant(value) : undefined));
}

export function mentions(term: Term, bit: Bit): boolean {
  return term.op === 'bit' ? isSameBit(term.bit, bit) : term.operands.some((operand) => mentions(operand, bit));
}

function isSameBit(a: Bit, b: Bit): boolean {
  return a.variable === b.variable && a.position === b.position;
}

function not(operand: Term): Term {
  return combine('not', [operand]);
}

function implication(premise: Term, conclusion: Term): Term {
  const isSettled = premise.op === 'constant' || conclusion.op === 'constant';
  return isSettled ? combine('or', [not(premise), conclusion]) : compound('implies', [premise, conclusion]);
}

function choice(condition: Term, then: Term, otherwise: Term): Term {
  if (condition.op === 'constant') return condition.value ? then : otherwise;
  if (otherwise === FALSE) return combine('and', [condition, then]);
  if (then === TRUE) return combine('or', [condition, otherwise]);
  if (then === FALSE) return combine('and', [not(condition), otherwise]);
  if (otherwise === TRUE) return combine('or', [not(condition), then]);
  return compound('ite', [condition, then, otherwise]);
}

function chain(op: Connective, operands: readonly Term[], unit: Term): Term {
  return operands.length > 1 ? compound(op, operands) : (operands.at(0) ?? unit);
}

function compound(op: Operator, operands: readonly Term[]): Term {
  return { op, size: sizeOver(operands), operands };
}

function sizeOver(operands: readonly Term[]): number {
  const size = operands.reduce((sum, operand) => sum + operand.size, 1);
  if (size <= STEPPER_LIMITS.symbols) return size;
  throw tooLarge(
    `written out in full, it has more than ${grouped(STEPPER_LIMITS.symbols)} symbols, the limit`,
    'Put the cursor on a smaller part of it, or try Apply, which works on diagrams.',
  );
}
