import type { Expression } from '../../../logic/expression.js';
import { boundsOf } from '../../../logic/types.js';
import { counted, quoted } from '../../../protocol/wording.js';
import { wordType } from '../syntax/literals.js';
import type { Operator } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { elementOf, withElement } from './arrays.js';
import { scalar, sortOfWord, type Meaning, type Operand } from './meaning.js';
import { negate, sameNumbers } from './operators.js';
import type { Typing } from './typing.js';
import { resize } from './words.js';

interface BuiltIn {
  /** Any number, unless given. */
  readonly arity?: number;
  apply(typing: Typing, operands: readonly Operand[], user: string): Expression | Meaning;
}

const BIT = { sort: 'word', width: 1, signed: false } as const;

const BUILT_INS = new Map(
  Object.entries<BuiltIn>({
    abs: {
      arity: 1,
      apply(typing, [operand], user) {
        const { builder } = typing;
        const value = typing.integer(operand, user);
        return builder.ite(builder.less(value, builder.constant(0n)), negate(builder, value), value);
      },
    },
    min: extreme('min'),
    max: extreme('max'),
    count: {
      apply: (typing, operands, user) =>
        operands
          .map((operand) => indicator(typing, typing.boolean(operand, user)))
          .reduce((sum, one) => typing.builder.arithmetic('add', sum, one)),
    },
    toint: {
      arity: 1,
      apply(typing, [operand], user) {
        const { sort, expression } = typing.scalar(operand, user);
        if (sort === 'boolean') return indicator(typing, expression);
        return sort === 'integer' ? expression : typing.builder.toInteger(typing.number(operand, user));
      },
    },
    bool: {
      arity: 1,
      apply(typing, [operand], user) {
        const { builder } = typing;
        const { sort, expression } = typing.scalar(operand, user);
        if (sort === 'boolean') return expression;
        if (sort !== 'integer' && sort !== sortOfWord(BIT))
          typing.mismatch(operand, user, 'an integer or an unsigned word[1]');
        return builder.not(builder.equal(expression, builder.constantOf(0n, expression.type)));
      },
    },
    word1: {
      arity: 1,
      apply: (typing, [operand], user) => typing.builder.toWord(indicator(typing, typing.boolean(operand, user)), BIT),
    },
    signed: reinterpret(true),
    unsigned: reinterpret(false),
    swconst: wordConstant(true),
    uwconst: wordConstant(false),
    sizeof: {
      arity: 1,
      apply: (typing, [operand], user) => typing.builder.constant(BigInt(typing.word(operand, user).type.width)),
    },
    extend: {
      arity: 2,
      apply(typing, [operand, extra], user) {
        const word = typing.word(operand, user);
        const bits = typing.constant(extra, user);
        if (bits < 0n) refuse(extra.span, 'invalid-word', '`extend` adds bits. To drop some, use `resize`.');
        return resize(typing.builder, word, wordType(BigInt(word.type.width) + bits, word.type.signed, extra.span));
      },
    },
    resize: {
      arity: 2,
      apply(typing, [operand, width], user) {
        const word = typing.word(operand, user);
        return resize(typing.builder, word, wordType(typing.constant(width, user), word.type.signed, width.span));
      },
    },
    READ: { arity: 2, apply: (typing, [array, index]) => elementOf(typing, array, index) },
    WRITE: { arity: 3, apply: (typing, [array, index, value]) => withElement(typing, array, index, value) },
  }),
);

export const FUNCTION_NAMES = ['next', ...BUILT_INS.keys()];

export function applyFunction(typing: Typing, callee: Operator, operands: readonly Operand[]): Meaning {
  const builtIn = BUILT_INS.get(callee.symbol) as BuiltIn;
  checkArity(callee, builtIn.arity ?? operands.length, operands.length);
  const result = builtIn.apply(typing, operands, quoted(callee.symbol));
  return 'kind' in result ? result : scalar(result);
}

export function checkArity({ symbol, span }: Operator, arity: number, given: number): void {
  if (given === arity) return;
  refuse(span, 'wrong-arguments', `${quoted(symbol)} takes ${counted(arity, 'argument')}, but gets ${given}.`);
}

function indicator({ builder }: Typing, condition: Expression): Expression {
  return builder.ite(condition, builder.constant(1n), builder.constant(0n));
}

function extreme(which: 'min' | 'max'): BuiltIn {
  return {
    arity: 2,
    apply(typing, [left, right], user) {
      const [a, b] = sameNumbers(typing, left, right, user);
      const less = typing.builder.less(a, b);
      return which === 'min' ? typing.builder.ite(less, a, b) : typing.builder.ite(less, b, a);
    },
  };
}

function reinterpret(signed: boolean): BuiltIn {
  return {
    arity: 1,
    apply(typing, [operand], user) {
      const word = typing.word(operand, user);
      if (word.type.signed === signed) typing.mismatch(operand, user, signed ? 'an unsigned word' : 'a signed word');
      return typing.builder.toWord(word, { ...word.type, signed });
    },
  };
}

function wordConstant(signed: boolean): BuiltIn {
  return {
    arity: 2,
    apply(typing, [number, width], user) {
      const value = typing.constant(number, user);
      const type = wordType(typing.constant(width, user), signed, width.span);
      // NuSMV wraps a negative value into an unsigned word, and any positive one into a signed word of one bit.
      const { min } = boundsOf({ ...type, signed: true });
      const isOneSignedBit = signed && type.width === 1;
      if (value < min || (value > boundsOf(type).max && !isOneSignedBit))
        refuse(number.span, 'invalid-word', `${value} does not fit the type \`${sortOfWord(type)}\`.`);
      return typing.builder.word(value, type);
    },
  };
}
