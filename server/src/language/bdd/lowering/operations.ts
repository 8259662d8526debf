import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression } from '../../../logic/expression.js';
import type { IntegerType } from '../../../logic/types.js';
import { grouped } from '../../../protocol/wording.js';
import type { Operand, Operator } from '../generated/ast.js';
import type { BuiltIn } from '../scopes.js';
import type { Chain } from '../terms.js';
import { meaningOf, refuse, type Conversions, type Meaning, type Origin } from './values.js';

/** A few definitions that square each other would otherwise fill the memory. */
const INTEGER_BITS = 65_536;
const INTEGER_LIMIT = 1n << BigInt(INTEGER_BITS);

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
        return this.connective(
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

  private connective(level: 'and' | 'or' | 'xor' | 'implies' | 'iff', operands: readonly Expression[]): Expression {
    const { builder } = this;
    const last = operands.length - 1;
    if (level === 'implies')
      return builder.or(operands.map((operand, i) => (i < last ? builder.not(operand) : operand)));
    if (level === 'iff') return last % 2 === 1 ? builder.not(builder.xor(operands)) : builder.xor(operands);
    return builder[level](operands);
  }

  private comparison({ operators: [operator], operands: origins }: Chain, operands: readonly Meaning[]): Expression {
    const { builder } = this;
    if (operator === '=' || operator === '!=' || operator === '≠') {
      const [left, right] = this.as.alike(operands, origins);
      return operator === '=' ? builder.equal(left, right) : builder.not(builder.equal(left, right));
    }
    const [left, right] = operands.map((operand, i) => this.as.integer(operand, origins[i]));
    if (operator === '<') return builder.less(left, right);
    if (operator === '>') return builder.less(right, left);
    return operator === '<=' || operator === '≤' ? builder.lessOrEqual(left, right) : builder.lessOrEqual(right, left);
  }

  private arithmetic(operator: Operator, operands: readonly Meaning[], origins: readonly Origin[]): Meaning {
    const [left, right] = operands.map((operand, i) =>
      this.as.integer(operand, origins[i], NOT_FOR_FORMULAS[operator]),
    );
    const result =
      operator === '/' || operator === 'mod'
        ? this.divide(operator, left, right, origins[1])
        : this.builder.arithmetic(operator === '+' ? 'add' : operator === '-' ? 'subtract' : 'multiply', left, right);
    const { min, max } = result.type as IntegerType;
    if (max >= INTEGER_LIMIT || min <= -INTEGER_LIMIT) {
      refuse(
        origins[1],
        'number-too-large',
        `This makes a number of more than ${grouped(INTEGER_BITS)} bits, the limit.`,
      );
    }
    return meaningOf(result);
  }

  /** Rounds down, so that `(i - 1) mod n` wraps around. */
  private divide(operator: '/' | 'mod', left: Expression, right: Expression, divisor: Origin): Expression {
    const { builder } = this;
    const { min, max } = right.type as IntegerType;
    if (min <= 0n && 0n <= max) {
      const verdict = min === max ? 'is zero' : 'ranges over zero';
      refuse(divisor, 'division-by-zero', `The divisor ${this.as.quote(divisor)} ${verdict}.`);
    }
    const truncated = builder.arithmetic('remainder', left, right);
    const modulus = builder.arithmetic('remainder', builder.arithmetic('add', truncated, right), right);
    return operator === 'mod'
      ? modulus
      : builder.arithmetic('divide', builder.arithmetic('subtract', left, modulus), right);
  }
}
