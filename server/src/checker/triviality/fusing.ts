import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression } from '../../logic/expression.js';
import { atom, type Formula } from '../../logic/temporal.js';

/** What `formula` says of one state or step. Nothing if it has a temporal operator. */
export function conditionOf(builder: ExpressionBuilder, formula: Formula): Expression | undefined {
  const whole = fused(builder, formula);
  return whole.op === 'atom' ? whole.condition : undefined;
}

/** `formula` with one atom for each largest part without a temporal operator, and with `FALSE` in place of `dropped`. */
export function fused(builder: ExpressionBuilder, formula: Formula, dropped?: Formula): Formula {
  const { span } = formula;
  if (formula === dropped) return atom(builder.false, span);
  const operands = formula.operands.map((operand) => fused(builder, operand, dropped));
  const conditions = operands.flatMap((operand) => (operand.op === 'atom' ? [operand.condition] : []));
  if (conditions.length < operands.length) return { ...formula, operands };
  switch (formula.op) {
    case 'not':
      return atom(builder.not(conditions[0]), span);
    case 'and':
    case 'or':
    case 'xor':
      return atom(builder[formula.op](conditions), span);
    case 'implies':
    case 'iff':
      return atom(builder[formula.op](conditions[0], conditions[1]), span);
    default:
      return { ...formula, operands };
  }
}
