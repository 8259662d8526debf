import { Fraction, ZERO } from '../../../logic/fractions.js';
import { decimal, isTooLarge, refuseLargeNumber } from '../../shared/large-numbers.js';
import { spanOf } from '../../shared/source.js';
import { descend, type Computation } from '../../shared/trampoline.js';
import type { Numeral } from '../generated/ast.js';
import { termOf, type Chain, type Term } from '../terms.js';
import type { FormulaLowering } from './formulas.js';
import { TOP, type Frame } from './frames.js';
import { refuse, spanOfOrigin } from './values.js';

/** A probability or a cost: a constant in which decimals are allowed, and `/` does not round. */
export function* lowerExact(lowering: FormulaLowering, term: Term, frame: Frame): Computation<Fraction> {
  if (term.$type === 'Chain') {
    const isRational = term.operators.every((operator) => ['+', '-', '*', '/'].includes(operator));
    if (isRational) return yield* lowerChain(lowering, term, frame);
  } else if (term.suffixes.length === 0 && term.prefixes.every((prefix) => prefix === '-')) {
    lowering.budget.spend(1, term);
    const { atom, prefixes } = term;
    const signed = (value: Fraction): Fraction => (prefixes.length % 2 === 1 ? ZERO.minus(value) : value);
    if (atom.$type === 'Numeral') return signed(fractionOf(atom));
    if (atom.$type === 'Group') return signed(yield* lowerExact(lowering, termOf(atom.formula), frame));
    const binding = atom.$type === 'Identifier' ? lowering.scopes.bindingOf(atom) : undefined;
    const body = binding?.kind === 'definition' ? binding.definition.body : undefined;
    if (body?.operators.includes('/') && (yield* descend(lowerExact(lowering, termOf(body), TOP))).denominator > 1n) {
      refuse(
        term,
        'wrong-type',
        `${lowering.as.quote(atom)} is a whole number, since its \`/\` rounds down. Write the fraction here.`,
      );
    }
  }
  return new Fraction(lowering.as.constantInteger(yield* lowering.term(term, frame), term));
}

function* lowerChain(lowering: FormulaLowering, { operands, operators }: Chain, frame: Frame): Computation<Fraction> {
  let result = yield* lowerExact(lowering, operands[0], frame);
  for (const [i, operator] of operators.entries()) {
    const operand = operands[i + 1];
    const value = yield* lowerExact(lowering, operand, frame);
    if (operator === '/' && value.numerator === 0n) {
      refuse(operand, 'division-by-zero', `The divisor ${lowering.as.quote(operand)} is zero.`);
    }
    result =
      result[operator === '+' ? 'plus' : operator === '-' ? 'minus' : operator === '*' ? 'times' : 'over'](value);
    if (isTooLarge(result.numerator) || isTooLarge(result.denominator)) refuseLargeNumber(spanOfOrigin(operand));
  }
  return result;
}

function fractionOf(numeral: Numeral): Fraction {
  const [whole, decimals = ''] = numeral.text.split('.');
  const span = spanOf(numeral);
  return new Fraction(decimal(whole + decimals, span), decimal(`1${'0'.repeat(decimals.length)}`, span));
}
