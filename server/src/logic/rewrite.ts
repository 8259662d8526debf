import type { ExpressionBuilder } from './builder.js';
import type { Expression, Reference } from './expression.js';
import { foldExpression } from './traversal.js';

/**
 * Makes a function that puts `replace(reference)` in the place of each reference, and folds what it can.
 * It remembers its work from call to call. The expressions have no binders.
 */
export function referenceRewriter(
  builder: ExpressionBuilder,
  replace: (reference: Reference) => Expression,
): (expression: Expression) => Expression {
  const known = new Map<Expression, Expression>();
  const rewrite = (root: Expression): Expression => foldExpression(root, rewriteNode, known);
  const rewriteNode = (node: Expression, operands: Expression[]): Expression => {
    if ('variable' in node) return replace(node);
    if (node.op !== 'guard' || !node.fault.culprit) return builder.rebuild(node, operands);
    return builder.guard(operands[0], operands[1], { ...node.fault, culprit: rewrite(node.fault.culprit) });
  };
  return rewrite;
}

/** Makes the function that gives `next(e)` for an `e` over the present state. */
export function nextStateRewriter(builder: ExpressionBuilder): (expression: Expression) => Expression {
  return referenceRewriter(builder, ({ variable }) => builder.next(variable));
}
