import { calculate, resultBounds } from './arithmetic.js';
import type { Arithmetic, Expression, Fault, Variable } from './expression.js';
import { NodePool } from './node-pool.js';
import {
  BOOLEAN,
  SYMBOLIC,
  boundsOf,
  isNumeric,
  spanning,
  typeOfDomain,
  wrap,
  type NumericType,
  type Type,
  type Value,
  type WordType,
} from './types.js';

const NO_OPERANDS: readonly Expression[] = [];

/**
 * Makes shared, typed expressions, and folds constants. Operands must fit their operator: checking that, and saying
 * so kindly, is the job of a language.
 */
export class ExpressionBuilder {
  private readonly pool = new NodePool();
  readonly false = this.constant(false);
  readonly true = this.constant(true);

  /** With `keepMentions`, no folding drops a variable: `a | true` stays as it is. */
  constructor(private readonly options: { readonly keepMentions?: boolean } = {}) {}

  /** How many distinct expressions there are so far. */
  get size(): number {
    return this.pool.size;
  }

  /** A truth value, an integer or a symbol. */
  constant(value: Value): Expression {
    const type = typeof value === 'bigint' ? spanning([value]) : typeof value === 'string' ? SYMBOLIC : BOOLEAN;
    return this.pool.intern({ op: 'constant', type, operands: NO_OPERANDS, value });
  }

  word(value: bigint, type: WordType): Expression {
    return this.pool.intern({ op: 'constant', type, operands: NO_OPERANDS, value: wrap(value, type) });
  }

  /** `value` as a constant that can be compared with an expression of `type`. */
  constantOf(value: Value, type: Type): Expression {
    return type.sort === 'word' && typeof value === 'bigint' ? this.word(value, type) : this.constant(value);
  }

  current(variable: Variable): Expression {
    return this.pool.intern({ op: 'current', type: typeOfDomain(variable.domain), operands: NO_OPERANDS, variable });
  }

  /** An input has no next value. */
  next(variable: Variable): Expression {
    if (variable.role === 'frozen') return this.current(variable);
    return this.pool.intern({ op: 'next', type: typeOfDomain(variable.domain), operands: NO_OPERANDS, variable });
  }

  not(operand: Expression): Expression {
    if (operand.op === 'constant') return this.constant(!operand.value);
    return operand.op === 'not' ? operand.operands[0] : this.predicate('not', [operand]);
  }

  and(operands: readonly Expression[]): Expression {
    return this.junction('and', operands, this.true, this.false);
  }

  or(operands: readonly Expression[]): Expression {
    return this.junction('or', operands, this.false, this.true);
  }

  xor(operands: readonly Expression[]): Expression {
    const open = operands.filter((operand) => operand.op !== 'constant');
    const negated = operands.filter((operand) => operand === this.true).length % 2 === 1;
    const sum = open.length > 1 ? this.predicate('xor', open) : (open.at(0) ?? this.false);
    return negated ? this.not(sum) : sum;
  }

  implies(premise: Expression, conclusion: Expression): Expression {
    return this.or([this.not(premise), conclusion]);
  }

  iff(left: Expression, right: Expression): Expression {
    return this.not(this.xor([left, right]));
  }

  /** The arms are both Boolean, both words of one type, or any mix of integers and symbols. */
  ite(condition: Expression, then: Expression, otherwise: Expression): Expression {
    if (condition.op === 'constant') {
      const [taken, dropped] = condition.value ? [then, otherwise] : [otherwise, then];
      if (this.mayDrop([dropped])) return taken;
    }
    if (then === otherwise && !condition.partial && this.mayDrop([condition])) return then;
    return this.pool.intern({
      op: 'ite',
      type: join(then.type, otherwise.type),
      operands: [condition, then, otherwise],
    });
  }

  /** The operands pair as the arms of `ite` do. */
  equal(left: Expression, right: Expression): Expression {
    if (left.type.sort === 'boolean') return this.iff(left, right);
    if (left.op === 'constant' && right.op === 'constant') return this.constant(left.value === right.value);
    return this.predicate('equal', [left, right]);
  }

  less(left: Expression, right: Expression): Expression {
    if (!left.partial && !right.partial && this.mayDrop([left, right])) {
      const [a, b] = [boundsOf(tightType(left)), boundsOf(tightType(right))];
      if (a.max < b.min) return this.true;
      if (a.min >= b.max) return this.false;
    }
    return this.predicate('less', [left, right]);
  }

  lessOrEqual(left: Expression, right: Expression): Expression {
    return this.not(this.less(right, left));
  }

  /** On two integers, or two words of one type. A word is shifted by an integer or by any word. */
  arithmetic(op: Arithmetic, left: Expression, right: Expression): Expression {
    const leftType = numericType(left);
    const type = leftType.sort === 'word' ? leftType : resultBounds(op, leftType, boundsOf(numericType(right)));
    if (left.op === 'constant' && right.op === 'constant') {
      return this.constantOf(calculate(op, left.value as bigint, right.value as bigint, type), type);
    }
    return this.pool.intern({ op, type, operands: [left, right] });
  }

  /** The low bits of a number, which its sign extends, as a word of `type`. */
  toWord(operand: Expression, type: WordType): Expression {
    if (operand.op === 'constant') return this.word(operand.value as bigint, type);
    return this.pool.intern({ op: 'convert', type, operands: [operand] });
  }

  /** The value of a word. */
  toInteger(operand: Expression): Expression {
    if (operand.op === 'constant') return this.constant(operand.value);
    return this.pool.intern({ op: 'convert', type: boundsOf(numericType(operand)), operands: [operand] });
  }

  cardinality(min: number, max: number, operands: readonly Expression[]): Expression {
    if (operands.some((operand) => operand.op !== 'constant')) {
      return this.pool.intern({ op: 'cardinality', type: BOOLEAN, operands, min, max });
    }
    const count = operands.filter((operand) => operand === this.true).length;
    return this.constant(min <= count && count <= max);
  }

  exists(variables: readonly Variable[], body: Expression): Expression {
    if (variables.length === 0 || body.op === 'constant') return body;
    return this.pool.intern({ op: 'exists', type: BOOLEAN, operands: [body], variables });
  }

  forall(variables: readonly Variable[], body: Expression): Expression {
    return this.not(this.exists(variables, this.not(body)));
  }

  substitute(body: Expression, variables: readonly Variable[], replacements: readonly Expression[]): Expression {
    if (variables.length === 0) return body;
    return this.pool.intern({ op: 'substitute', type: BOOLEAN, operands: [body, ...replacements], variables });
  }

  relation(op: 'closure' | 'compose', variables: readonly Variable[], operands: readonly Expression[]): Expression {
    return this.pool.intern({ op, type: BOOLEAN, operands, variables });
  }

  /** `value`, which is an error wherever it is used and `condition` is false. */
  guard(condition: Expression, value: Expression, fault: Fault): Expression {
    if (condition === this.true) return value;
    return this.pool.intern({ op: 'guard', type: value.type, operands: [condition, value], fault });
  }

  /** The same operation as `node`, on other operands. */
  rebuild(node: Expression, operands: readonly Expression[]): Expression {
    const [first, second, third] = operands;
    switch (node.op) {
      case 'constant':
        return this.constantOf(node.value, node.type);
      case 'current':
      case 'next':
        return this[node.op](node.variable);
      case 'not':
        return this.not(first);
      case 'and':
      case 'or':
      case 'xor':
        return this[node.op](operands);
      case 'ite':
        return this.ite(first, second, third);
      case 'equal':
      case 'less':
        return this[node.op](first, second);
      case 'convert':
        return node.type.sort === 'word' ? this.toWord(first, node.type) : this.toInteger(first);
      case 'cardinality':
        return this.cardinality(node.min, node.max, operands);
      case 'exists':
        return this.exists(node.variables, first);
      case 'substitute':
        return this.substitute(first, node.variables, operands.slice(1));
      case 'closure':
      case 'compose':
        return this.relation(node.op, node.variables, operands);
      case 'guard':
        return this.guard(first, second, node.fault);
      default:
        return this.arithmetic(node.op, first, second);
    }
  }

  private junction(op: 'and' | 'or', all: readonly Expression[], unit: Expression, zero: Expression): Expression {
    const operands = all.filter((operand) => operand !== unit);
    if (operands.includes(zero) && this.mayDrop(operands)) return zero;
    return operands.length > 1 ? this.predicate(op, operands) : (operands.at(0) ?? unit);
  }

  private predicate(op: 'not' | 'and' | 'or' | 'xor' | 'equal' | 'less', operands: readonly Expression[]): Expression {
    return this.pool.intern({ op, type: BOOLEAN, operands });
  }

  private mayDrop(operands: readonly Expression[]): boolean {
    return !this.options.keepMentions || operands.every((operand) => operand.op === 'constant');
  }
}

function numericType({ type }: Expression): NumericType {
  if (!isNumeric(type)) throw new TypeError(`Expected a number, got a ${type.sort} expression`);
  return type;
}

function tightType(expression: Expression): NumericType {
  return expression.op === 'constant' ? spanning([expression.value as bigint]) : numericType(expression);
}

function join(a: Type, b: Type): Type {
  if (a.sort === 'integer' && b.sort === 'integer') return spanning([a.min, a.max, b.min, b.max]);
  return a.sort === b.sort ? a : SYMBOLIC;
}
