import type { ExpressionBuilder } from './builder.js';
import type { Expression } from './expression.js';
import { postOrder } from './traversal.js';

/** For each of `roots`, the condition under which a guard leaves it undefined. The guards in that do not matter. */
export function undefinedWhen(builder: ExpressionBuilder, roots: readonly Expression[]): Expression[] {
  const conditions = new Map<Expression, Expression>();
  const isUndefined = (node: Expression): Expression => conditions.get(node) ?? builder.false;
  const conditionOf = (node: Expression): Expression => {
    const { op, operands } = node;
    const [first, second, third] = operands;
    const anyUndefined = builder.or(operands.map(isUndefined));
    switch (op) {
      case 'guard':
        return builder.or([anyUndefined, builder.not(first)]);
      case 'ite':
        return builder.or([isUndefined(first), builder.ite(first, isUndefined(second), isUndefined(third))]);
      case 'and':
      case 'or': {
        const leavesOpen = (operand: Expression): Expression =>
          builder.or([isUndefined(operand), op === 'and' ? operand : builder.not(operand)]);
        return builder.and([anyUndefined, ...operands.map(leavesOpen)]);
      }
      case 'substitute': {
        const replacements = operands.slice(1);
        const inBody = builder.substitute(isUndefined(first), node.variables, replacements);
        return builder.or([...replacements.map(isUndefined), inBody]);
      }
      case 'exists':
      case 'closure':
      case 'compose':
        return builder.exists(node.variables, anyUndefined);
      default:
        return anyUndefined;
    }
  };
  for (const node of postOrder(roots, ({ operands }) => operands.filter(({ partial }) => partial))) {
    conditions.set(node, conditionOf(node));
  }
  return roots.map(isUndefined);
}
