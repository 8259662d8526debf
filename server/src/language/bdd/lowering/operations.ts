import { calculate } from '../../../logic/arithmetic.js';
import type { ExpressionBuilder } from '../../../logic/builder.js';
import { connect } from '../../../logic/connectives.js';
import type { Arithmetic, Expression } from '../../../logic/expression.js';
import type { IntegerType } from '../../../logic/types.js';
import { LIMITS } from '../../../protocol/limits.js';
import { isTooLarge, refuseLargeNumber } from '../../shared/large-numbers.js';
import type { Operand, Operator } from '../generated/ast.js';
import type { BuiltIn } from '../scopes.js';
import type { Chain } from '../terms.js';
import { meaningOf, refuse, spanOfOrigin, type Conversions, type Meaning, type Origin } from './values.js';

type Integer = bigint | Expression;

interface Comparison {
  readonly test: 'equal' | 'less';
  readonly isSwapped: boolean;
  readonly isNegated: boolean;
}

const UNEQUAL: Comparison = { test: 'equal', isSwapped: false, isNegated: true };
const AT_MOST: Comparison = { test: 'less', isSwapped: true, isNegated: true };
const AT_LEAST: Comparison = { test: 'less', isSwapped: false, isNegated: true };

const COMPARISONS: Partial<Record<Operator, Comparison>> = {
  '=': { ...UNEQUAL, isNegated: false },
  '!=': UNEQUAL,
  '≠': UNEQUAL,
  '>': { ...AT_MOST, isNegated: false },
  '<=': AT_MOST,
  '≤': AT_MOST,
  '<': { ...AT_LEAST, isNegated: false },
  '>=': AT_LEAST,
  '≥': AT_LEAST,
};

const NOT_FOR_FORMULAS: Partial<Record<Operator, string>> = {
  '+': 'For “or”, write `|`.',
  '*': 'For “and”, write `&`.',
  '-': 'For “not”, write `!`.',
};

/** What the operators and the counting functions mean. */
export class Operations {
  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly as: Conversions,
  ) {}

  chain(chain: Chain, operands: readonly Meaning[]): Meaning {
    switch (chain.level) {
      case 'sum':
      case 'product':
        return operands.reduce((left, right, i) =>
          this.arithmetic(chain.operators[i - 1], [left, right], [chain.operands[0], chain.operands[i]]),
        );
      case 'range': {
        const [first, last] = operands.map((operand, i) => this.as.constantInteger(operand, chain.operands[i]));
        return { op: 'range', first, last };
      }
      case 'comparison':
        return this.comparison(chain, operands);
      default:
        return connect(
          this.builder,
          chain.level,
          operands.map((operand, i) => this.as.formula(operand, chain.operands[i])),
        );
    }
  }

  prefix(prefix: Operand['prefixes'][number], operand: Meaning, origin: Origin): Meaning {
    if (prefix === '-') return this.arithmetic('-', [0n, operand], [origin, origin]);
    return this.builder.not(this.as.formula(operand, origin));
  }

  counting(name: BuiltIn, bound: bigint, operands: readonly Expression[]): Expression {
    const tooMany = operands.length + 1;
    // Every bound that cannot be met becomes one more than there are operands.
    const reachable = bound > tooMany || (bound < 0n && name !== 'atleast') ? tooMany : Math.max(Number(bound), 0);
    if (name === 'atleast') return this.builder.cardinality(reachable, Math.max(reachable, operands.length), operands);
    return this.builder.cardinality(name === 'atmost' && bound >= 0n ? 0 : reachable, reachable, operands);
  }

  /** The unsigned number with these bits, lowest first. */
  word(bits: readonly Expression[], origin: Origin): Meaning {
    const { builder } = this;
    if (bits.length > LIMITS.integerBits) refuseLargeNumber(spanOfOrigin(origin));
    const zero = builder.constant(0n);
    const terms = bits.map((bit, i) => builder.ite(bit, builder.constant(1n << BigInt(i)), zero));
    return terms.length > 0 ? meaningOf(terms.reduce((sum, term) => builder.arithmetic('add', sum, term))) : 0n;
  }

  private comparison({ operators: [operator], operands: origins }: Chain, operands: readonly Meaning[]): Expression {
    const { builder } = this;
    const { test, isSwapped, isNegated } = COMPARISONS[operator] as Comparison;
    const sides = isSwapped ? operands.toReversed() : operands;
    if (typeof sides[0] === 'bigint' && typeof sides[1] === 'bigint') {
      const holds = test === 'equal' ? sides[0] === sides[1] : sides[0] < sides[1];
      return holds === isNegated ? builder.false : builder.true;
    }
    const blamed = isSwapped ? origins.toReversed() : origins;
    const [left, right] =
      test === 'equal' ? this.as.alike(sides, blamed) : sides.map((side, i) => this.as.integer(side, blamed[i]));
    return isNegated ? builder.not(builder[test](left, right)) : builder[test](left, right);
  }

  private arithmetic(operator: Operator, operands: readonly Meaning[], origins: readonly Origin[]): Meaning {
    const [left, right] = operands.map((operand, i) =>
      typeof operand === 'bigint' ? operand : this.as.integer(operand, origins[i], NOT_FOR_FORMULAS[operator]),
    );
    const result =
      operator === '/' || operator === 'mod'
        ? this.divide(operator, left, right, origins[1])
        : this.calculate(operator === '+' ? 'add' : operator === '-' ? 'subtract' : 'multiply', left, right);
    const { min, max } = boundsOf(result);
    if (isTooLarge(max) || isTooLarge(min)) refuseLargeNumber(spanOfOrigin(origins[1]));
    return result;
  }

  /** Rounds down, so that `(i - 1) mod n` wraps around. */
  private divide(operator: '/' | 'mod', left: Integer, right: Integer, divisor: Origin): Integer {
    const { min, max } = boundsOf(right);
    if (min <= 0n && 0n <= max) right = this.unlessZero(right, divisor);
    if (boundsOf(left).min >= 0n && min >= 0n)
      return this.calculate(operator === '/' ? 'divide' : 'remainder', left, right);
    const truncated = this.calculate('remainder', left, right);
    const modulus = this.calculate('remainder', this.calculate('add', truncated, right), right);
    return operator === 'mod' ? modulus : this.calculate('divide', this.calculate('subtract', left, modulus), right);
  }

  private unlessZero(divisor: Integer, origin: Origin): Expression {
    const { builder } = this;
    const message = `The divisor ${this.as.quote(origin)} is zero`;
    if (typeof divisor === 'bigint') refuse(origin, 'division-by-zero', `${message}.`);
    const fault = { code: 'division-by-zero', span: spanOfOrigin(origin), message };
    return builder.guard(builder.not(builder.equal(divisor, builder.constant(0n))), divisor, fault);
  }

  /** A generator may work out millions of indices, so constants bypass the builder, which would keep each one. */
  private calculate(op: Arithmetic, left: Integer, right: Integer): Integer {
    if (typeof left === 'bigint' && typeof right === 'bigint') return calculate(op, left, right, boundsOf(left));
    const [a, b] = [left, right].map((side) => (typeof side === 'bigint' ? this.builder.constant(side) : side));
    return this.builder.arithmetic(op, a, b);
  }
}

function boundsOf(integer: Integer): IntegerType {
  return typeof integer === 'bigint' ? { sort: 'integer', min: integer, max: integer } : (integer.type as IntegerType);
}
