import type { Expression } from '../../logic/expression.js';
import { phrasesOf, type FormulaStatement } from '../../logic/formula-file.js';
import { postOrder } from '../../logic/traversal.js';

/** The formulas whose diagrams answer `statement`. */
export function goalsOf(statement: FormulaStatement): Expression[] {
  if (statement.kind === 'size' && statement.family) return [];
  if (statement.kind === 'equivalence') return [statement.agreement];
  if (statement.kind === 'entailment') return [statement.assumption, statement.conclusion.expression];
  return statement.kind === 'eval' ? [] : phrasesOf(statement).map(({ expression }) => expression);
}

/** The subformulas that several statements need, each with the offset of the last of those. */
export function sharedFormulas(statements: readonly FormulaStatement[]): Map<Expression, number> {
  const lastUses = new Map<Expression, number>();
  const seen = new Set<Expression>();
  for (const statement of statements) {
    const goals = goalsOf(statement);
    const nodes = postOrder(goals, (node) => (seen.has(node) ? [] : node.operands));
    for (const node of nodes) {
      if (seen.has(node) && node.type.sort === 'boolean' && node.operands.length > 0)
        lastUses.set(node, statement.span.start);
      seen.add(node);
    }
  }
  return lastUses;
}

/**
 * Conjunctions that `nodes` conjoin with others, and disjunctions likewise. The encoder merges them, and does well to:
 * alone, the diagonal constraints of a board can be far larger than the whole puzzle.
 */
export function betterMerged(nodes: readonly Expression[]): Set<Expression> {
  return new Set(
    nodes.flatMap(({ op, operands }) => {
      const parts = op === 'and' || op === 'or' ? operands.filter((operand) => operand.op === op) : [];
      return parts.length > 1 ? parts : [];
    }),
  );
}
