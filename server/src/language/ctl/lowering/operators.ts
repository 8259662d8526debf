import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Arithmetic, Expression } from '../../../logic/expression.js';
import { isTooLarge, refuseLargeNumber } from '../../shared/large-numbers.js';
import { joinSpans } from '../../shared/source.js';
import type { Operator, OperatorRun } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { unionOf } from './choices.js';
import { isWord, scalar, type Meaning, type Operand, type Scalar, type SetMeaning } from './meaning.js';
import { isSubset } from './sets.js';
import type { Typing } from './typing.js';
import { complement, concatenate, shift } from './words.js';

const ARITHMETIC: Record<string, Arithmetic> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  mod: 'remainder',
};

/** `!`, `-` and `+`. */
export function applyPrefix(typing: Typing, { symbol }: Operator, operand: Operand): Meaning {
  const { builder } = typing;
  const user = `\`${symbol}\``;
  if (symbol === '+') return scalar(typing.number(operand, user));
  if (symbol === '-') return scalar(negate(builder, typing.number(operand, user)));
  const { sort, digits, expression } = typing.scalar(operand, user);
  if (isWord(sort)) return scalar(complement(builder, expression));
  if (sort !== 'boolean' && !digits) {
    typing.mismatch(
      operand,
      user,
      'a truth value',
      '`!` binds tighter than `=`, so a comparison needs brackets: `!(a = b)`.',
    );
  }
  return scalar(builder.not(typing.boolean(operand, user)));
}

export function negate(builder: ExpressionBuilder, number: Expression): Expression {
  return builder.arithmetic('subtract', builder.constantOf(0n, number.type), number);
}

/** Any run but a temporal one. */
export function applyRun(typing: Typing, { level, operators }: OperatorRun, operands: readonly Operand[]): Meaning {
  switch (level) {
    case 'implies':
    case 'iff':
    case 'or':
    case 'and':
      return scalar(connect(typing, operators, operands));
    case 'union':
      return unionOf(typing, operands);
    case 'range':
      return { kind: 'set', sort: 'integer', set: { kind: 'range', ...rangeOf(typing, operands) } };
    default:
      return operators.reduce<Operand>((left, { symbol, span }, i) => {
        const right = operands[i + 1];
        if (i > 0 && level === 'comparison' && /[<>]/.test(symbol)) {
          refuse(span, 'wrong-type', 'Comparisons cannot be chained. Write `a < b & b < c`.');
        }
        return { meaning: scalar(binary(typing, symbol, left, right)), span: joinSpans(left.span, right.span) };
      }, operands[0]).meaning;
  }
}

export function rangeOf(typing: Typing, ends: readonly Operand[]): { min: bigint; max: bigint } {
  if (ends.length > 2) refuse(ends[2].span, 'invalid-range', 'A range has only two ends.');
  const [min, max] = ends.map((end) => typing.constant(end, 'a range'));
  if (min <= max) return { min, max };
  return refuse(
    joinSpans(ends[0].span, ends[1].span),
    'invalid-range',
    `The range ${min}..${max} is empty. The smaller end comes first.`,
  );
}

/** Two integers, or two words of one type. */
export function sameNumbers(typing: Typing, left: Operand, right: Operand, user: string): [Expression, Expression] {
  const [a, b] = [typing.number(left, user), typing.number(right, user)];
  if (scalar(a).sort !== scalar(b).sort) typing.clash(left, right, `${user} cannot combine them`);
  return [a, b];
}

/** Consecutive uses of one operator, with the operands that follow them. */
export function stretches<Item>(operators: readonly Operator[], operands: readonly Item[]): [Operator, Item[]][] {
  const found: [Operator, Item[]][] = [];
  operators.forEach((operator, i) => {
    if (operator.symbol !== operators[i - 1]?.symbol) found.push([operator, []]);
    found[found.length - 1][1].push(operands[i + 1]);
  });
  return found;
}

function connect(typing: Typing, operators: readonly Operator[], operands: readonly Operand[]): Expression {
  const userAt = (i: number): string => `\`${operators[Math.max(0, i - 1)].symbol}\``;
  const [{ meaning: first }] = operands;
  const onWords = first.kind === 'scalar' && isWord(first.sort);
  const values = operands.map((operand, i) =>
    onWords ? sameNumbers(typing, operands[0], operand, userAt(i))[1] : typing.boolean(operand, userAt(i)),
  );
  const { not, and, or, xor } = onWords ? bitwise(typing.builder) : logical(typing.builder);
  return stretches(operators, values).reduce((left, [{ symbol }, rest]) => {
    const all = [left, ...rest];
    if (symbol === '&') return and(all);
    if (symbol === '|') return or(all);
    if (symbol === '->') return or(all.map((value, i) => (i < rest.length ? not(value) : value)));
    return symbol === 'xor' || rest.length % 2 === 0 ? xor(all) : not(xor(all));
  }, values[0]);
}

type Connectives = Record<'and' | 'or' | 'xor', (operands: Expression[]) => Expression> & {
  not: (operand: Expression) => Expression;
};

function logical(builder: ExpressionBuilder): Connectives {
  return {
    not: (operand) => builder.not(operand),
    and: (operands) => builder.and(operands),
    or: (operands) => builder.or(operands),
    xor: (operands) => builder.xor(operands),
  };
}

function bitwise(builder: ExpressionBuilder): Connectives {
  const fold = (op: Arithmetic) => (words: Expression[]) => words.reduce((a, b) => builder.arithmetic(op, a, b));
  return { not: (word) => complement(builder, word), and: fold('bitAnd'), or: fold('bitOr'), xor: fold('bitXor') };
}

function binary(typing: Typing, symbol: string, left: Operand, right: Operand): Expression {
  const { builder } = typing;
  const user = `\`${symbol}\``;
  switch (symbol) {
    case '=':
    case '!=': {
      const single = (operand: Operand): Operand<Scalar> => ({
        meaning: typing.scalar(operand, user),
        span: operand.span,
      });
      const [a, b] = typing.comparable(single(left), single(right));
      const equal = builder.equal(a.expression, b.expression);
      return symbol === '=' ? equal : builder.not(equal);
    }
    case 'in': {
      const set = (operand: Operand): Operand<SetMeaning> => ({
        meaning: typing.set(operand, user),
        span: operand.span,
      });
      const [inner, outer] = typing.comparable(set(left), set(right));
      return isSubset(builder, inner.set, outer.set);
    }
    case '<<':
    case '>>':
      return shift(typing, symbol, left, right);
    case '::':
      return concatenate(builder, typing.word(left, user), typing.word(right, user), right.span);
    default:
      return numeric(builder, symbol, sameNumbers(typing, left, right, user), right);
  }
}

function numeric(builder: ExpressionBuilder, symbol: string, [a, b]: Expression[], { span }: Operand): Expression {
  if (symbol === '<') return builder.less(a, b);
  if (symbol === '>') return builder.less(b, a);
  if (symbol === '<=') return builder.lessOrEqual(a, b);
  if (symbol === '>=') return builder.lessOrEqual(b, a);
  const result = builder.arithmetic(ARITHMETIC[symbol], a, b);
  const { type } = result;
  if (symbol === '*' && type.sort === 'integer' && [type.min, type.max].some(isTooLarge)) refuseLargeNumber(span);
  if (symbol !== '/' && symbol !== 'mod') return result;
  const excludesZero = b.type.sort === 'integer' && (b.type.min > 0n || b.type.max < 0n);
  if (excludesZero) return result;
  const isZero = builder.equal(b, builder.constantOf(0n, b.type));
  return builder.guard(builder.not(isZero), result, {
    code: 'division-by-zero',
    span,
    message: 'This divisor is zero',
  });
}
