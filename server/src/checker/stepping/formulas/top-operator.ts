import type { ExpressionBuilder } from '../../../logic/builder.js';
import { connect, type Connective, type WrittenConnectives } from '../../../logic/connectives.js';
import type { Expression } from '../../../logic/expression.js';
import type { Phrase } from '../../../logic/formula-file.js';
import { quoted } from '../../../protocol/wording.js';
import { CannotStep } from '../limits.js';
import { SYMBOLS } from '../wording.js';

/** An operand has no text where it comes from a generator, or from a call other than the first. */
export type Operand = Omit<Phrase, 'text'> & { readonly text?: string };

export interface Operation {
  readonly connective: Connective;
  readonly operands: readonly [Operand, Operand];
}

/** The operator that is applied last. A quantifier is the `|` or the `&` of two cofactors. */
export function topOperation(formula: Phrase, written: WrittenConnectives, builder: ExpressionBuilder): Operation {
  const { expression, text } = formula;
  const chain = written.get(expression);
  if (chain) return split(chain.connective, chain.operands, builder);
  const { op, operands } = expression;
  if (op === 'and' || op === 'or' || op === 'xor') {
    return split(
      op,
      operands.map((expression) => ({ expression })),
      builder,
    );
  }
  const operation = ofQuantifier(expression, builder);
  if (operation) return operation;
  throw new CannotStep(
    `Apply joins two diagrams by \`&\`, \`|\`, \`xor\`, \`->\` or \`<->\`, and ${quoted(text)} has none of these at its top. ` +
      'Put the cursor on such an operator, or on a `check` with two sides.',
  );
}

/** `->` groups to the right, and the others to the left. */
function split(connective: Connective, operands: readonly Operand[], builder: ExpressionBuilder): Operation {
  const join = (parts: readonly Operand[]): Operand => {
    const isWritten = parts.every(({ text }) => text !== undefined);
    return {
      expression: connect(
        builder,
        connective,
        parts.map(({ expression }) => expression),
      ),
      text: isWritten ? parts.map(({ text }) => text).join(` ${SYMBOLS[connective]} `) : undefined,
    };
  };
  const cut = connective === 'implies' ? 1 : -1;
  return { connective, operands: [join(operands.slice(0, cut)), join(operands.slice(cut))] };
}

function ofQuantifier(expression: Expression, builder: ExpressionBuilder): Operation | undefined {
  const isUniversal = expression.op === 'not';
  const binder = isUniversal ? expression.operands[0] : expression;
  if (binder.op !== 'exists' || binder.variables[0].domain.sort !== 'boolean') return undefined;
  const [first, ...others] = binder.variables;
  const rest = builder.exists(others, binder.operands[0]);
  const cofactor = (value: 0 | 1): Operand => ({
    text: `(…)[${first.name} := ${value}]`,
    expression: builder.substitute(isUniversal ? builder.not(rest) : rest, [first], [builder.constant(value === 1)]),
  });
  return { connective: isUniversal ? 'and' : 'or', operands: [cofactor(0), cofactor(1)] };
}
