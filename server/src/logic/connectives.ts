import type { ExpressionBuilder } from './builder.js';
import type { Expression } from './expression.js';
import type { Phrase } from './formula-file.js';

export type Connective = 'and' | 'or' | 'xor' | 'implies' | 'iff';

/** How expressions were written, which they do not tell themselves: `a -> b` is the same one as `!a | b`. */
export type WrittenConnectives = ReadonlyMap<
  Expression,
  { readonly connective: Connective; readonly operands: readonly Phrase[] }
>;

/** A chain of one or more operands. `implies` groups to the right. */
export function connect(
  builder: ExpressionBuilder,
  connective: Connective,
  operands: readonly Expression[],
): Expression {
  const last = operands.length - 1;
  if (connective === 'implies')
    return builder.or(operands.map((operand, i) => (i < last ? builder.not(operand) : operand)));
  if (connective === 'iff') return last % 2 === 1 ? builder.not(builder.xor(operands)) : builder.xor(operands);
  return builder[connective](operands);
}
