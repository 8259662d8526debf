import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression } from '../../../logic/expression.js';
import { boundsOf, type WordType } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';
import { wordType } from '../syntax/literals.js';
import { refuse } from '../wording.js';
import type { Operand } from './meaning.js';
import { between } from './sets.js';
import type { Typing, Word } from './typing.js';

export function complement(builder: ExpressionBuilder, word: Expression): Expression {
  return builder.arithmetic('bitXor', word, builder.constantOf(-1n, word.type));
}

/** `w[high:low]`. */
export function bitsOf(typing: Typing, [operand, ...ends]: readonly Operand[]): Expression {
  const { builder } = typing;
  const word = typing.word(operand, 'a bit selection');
  const [high, low] = ends.map((end) => typing.constant(end, 'a bit selection'));
  const span = { start: ends[0].span.start, end: ends[1].span.end };
  if (low < 0n || high < low || high >= word.type.width) {
    const message = `This word has the bits ${word.type.width - 1}:0, and a selection names its highest bit first.`;
    refuse(span, 'invalid-range', message);
  }
  const shifted = low === 0n ? word : builder.arithmetic('shiftRight', word, builder.constant(low));
  return builder.toWord(shifted, wordType(high - low + 1n, false, span));
}

/** `high :: low`. */
export function concatenate(builder: ExpressionBuilder, high: Word, low: Word, span: Span): Expression {
  const type = wordType(BigInt(high.type.width + low.type.width), false, span);
  const widen = (word: Word): Expression =>
    builder.toWord(word.type.signed ? builder.toWord(word, { ...word.type, signed: false }) : word, type);
  const shifted = builder.arithmetic('shiftLeft', widen(high), builder.constant(BigInt(low.type.width)));
  return builder.arithmetic('bitOr', shifted, widen(low));
}

export function shift(typing: Typing, symbol: string, operand: Operand, distance: Operand): Expression {
  const { builder } = typing;
  const user = `\`${symbol}\``;
  const word = typing.word(operand, user);
  const steps = typing.number(distance, user);
  if (steps.type.sort === 'word' && steps.type.signed)
    typing.mismatch(distance, user, 'an integer or an unsigned word');
  const culprit = steps.type.sort === 'word' ? builder.toInteger(steps) : steps;
  const { width } = word.type;
  const message = `This word can be shifted by 0 to ${width} bits, but the distance is {value}`;
  return builder.guard(
    between(builder, culprit, 0n, BigInt(width)),
    builder.arithmetic(symbol === '<<' ? 'shiftLeft' : 'shiftRight', word, steps),
    { code: 'shift-out-of-range', span: distance.span, message, culprit },
  );
}

/** A signed word keeps its sign bit when it is cut. */
export function resize(builder: ExpressionBuilder, word: Word, type: WordType): Expression {
  const cut = builder.toWord(word, type);
  if (!type.signed || type.width >= word.type.width) return cut;
  const { min: signBit, max: otherBits } = boundsOf(type);
  return builder.ite(
    builder.less(word, builder.word(0n, word.type)),
    builder.arithmetic('bitOr', cut, builder.word(signBit, type)),
    builder.arithmetic('bitAnd', cut, builder.word(otherBits, type)),
  );
}
