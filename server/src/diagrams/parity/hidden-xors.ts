import { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression } from '../../logic/expression.js';
import { foldExpression } from '../../logic/traversal.js';
import { cutsBelow, isParity, PARITIES, type Cut } from '../cuts.js';

/** Spells each exclusive or that is made of other gates as one, since only those become ⊕-nodes at no cost. */
export function withXorsRevealed(roots: readonly Expression[]): Expression[] {
  const xors = new Map<Expression, Cut>();
  for (const [gate, cut] of cutsBelow(roots)) if (gate.op !== 'xor' && isParity(cut, 2)) xors.set(gate, cut);
  const builder = new ExpressionBuilder();
  const known = new Map<Expression, Expression>();
  const rewrite = (node: Expression, operands: Expression[]): Expression => {
    const cut = xors.get(node);
    if (!cut) return builder.rebuild(node, operands);
    const sum = builder.xor(cut.leaves.map((leaf) => known.get(leaf) as Expression));
    return cut.table === PARITIES[2] ? sum : builder.not(sum);
  };
  return roots.map((root) => foldExpression(root, rewrite, known));
}
