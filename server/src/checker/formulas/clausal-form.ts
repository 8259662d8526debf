import { ExpressionBuilder } from '../../logic/builder.js';
import type { Clause, ClauseSet } from '../../logic/clause-set.js';
import type { Cardinality, Expression, Variable } from '../../logic/expression.js';
import { referenceRewriter } from '../../logic/rewrite.js';
import { flatten, foldExpression, postOrder } from '../../logic/traversal.js';
import { BOOLEAN } from '../../logic/types.js';

const NOWHERE = { start: 0, end: 0 };

/** A formula, and the truth value that it is to have. */
export type Demand = readonly [formula: Expression, value: boolean];

/** Whether `clausalForm` takes it: it has no quantifier, no relation and no number. */
export function hasClausalForm(formula: Expression): boolean {
  return postOrder([formula]).every(
    (node) => node.type.sort === 'boolean' && (!('variables' in node) || node.op === 'substitute'),
  );
}

/**
 * Tseitin's clauses for `demands`. The first variables of the set are `variables`, which include all of theirs. Each
 * further one is a function of those, so the set has exactly as many solutions as the demands.
 */
export function clausalForm(demands: readonly Demand[], variables: readonly Variable[]): ClauseSet {
  const numbers = new Map(variables.map((variable, i) => [variable, i + 1]));
  const all = variables.map((variable, index): Variable => ({ ...variable, index }));
  const clauses: Clause[] = [];
  const fresh = (): number => all.push({ index: all.length, name: '', domain: BOOLEAN, role: 'state', span: NOWHERE });

  const conjunction = (literals: readonly number[]): number => {
    const gate = fresh();
    for (const literal of literals) clauses.push([-gate, literal]);
    clauses.push([gate, ...literals.map((literal) => -literal)]);
    return gate;
  };
  const choice = (condition: number, then: number, otherwise: number): number => {
    const gate = fresh();
    clauses.push([-condition, -then, gate], [-condition, then, -gate]);
    clauses.push([condition, -otherwise, gate], [condition, otherwise, -gate]);
    return gate;
  };
  const define = (node: Expression, operands: number[]): number => {
    switch (node.op) {
      case 'constant':
        return node.value ? conjunction([]) : -conjunction([]);
      case 'current':
        return numbers.get(node.variable) as number;
      case 'not':
        return -operands[0];
      case 'and':
        return conjunction(operands);
      case 'or':
        return -conjunction(operands.map((literal) => -literal));
      case 'xor':
        return operands.reduce((sum, literal) => choice(sum, -literal, literal));
      case 'ite':
        return choice(operands[0], operands[1], operands[2]);
      default:
        throw new TypeError(`${node.op} has no clauses`);
    }
  };

  const literals = new Map<Expression, number>();
  for (const conjunct of flatten('and', connectivesOnly(demands))) {
    clauses.push(flatten('or', [conjunct]).map((disjunct) => foldExpression(disjunct, define, literals)));
  }
  return { kind: 'clauses', variables: all, clauses, span: NOWHERE };
}

/** Carries out substitutions, spells out counts and folds constants. */
function connectivesOnly(demands: readonly Demand[]): Expression[] {
  const builder = new ExpressionBuilder();
  const simplify = (node: Expression, operands: Expression[]): Expression => {
    if (node.op === 'cardinality') return counter(builder, node, operands);
    if (node.op !== 'substitute') return builder.rebuild(node, operands);
    const replacements = new Map(node.variables.map((variable, i) => [variable, operands[i + 1]]));
    return referenceRewriter(builder, (reference) => replacements.get(reference.variable) ?? reference)(operands[0]);
  };
  const known = new Map<Expression, Expression>();
  return demands.map(([formula, value]) =>
    builder.iff(foldExpression(formula, simplify, known), builder.constant(value)),
  );
}

function counter(builder: ExpressionBuilder, { min, max }: Cardinality, operands: readonly Expression[]): Expression {
  const highest = Math.min(max < operands.length ? Math.max(min, max + 1) : min, operands.length);
  // `reached[k]`: at least k of the operands so far are true.
  let reached = [builder.true];
  for (const operand of operands) {
    const before = reached;
    reached = [builder.true];
    for (let k = 1; k <= Math.min(highest, before.length); k++) {
      reached.push(builder.or([before.at(k) ?? builder.false, builder.and([before[k - 1], operand])]));
    }
  }
  const atLeast = (k: number): Expression => reached.at(Math.max(k, 0)) ?? builder.false;
  return builder.and([atLeast(min), builder.not(atLeast(max + 1))]);
}
