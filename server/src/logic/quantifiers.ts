import { ExpressionBuilder } from './builder.js';
import type { Binder, Expression, Valuation, Variable } from './expression.js';
import { referenceRewriter } from './rewrite.js';
import { foldExpression, freeVariables, postOrder } from './traversal.js';

/**
 * The value of a quantified or substituted formula. It rewrites binders away from the inside out, by Shannon expansion,
 * so it can take time exponential in the number of bound variables.
 */
export function evaluateBinder(binder: Binder, values: Valuation): boolean {
  const builder = new ExpressionBuilder();
  const bound = new Set(postOrder([binder]).flatMap((node) => ('variables' in node ? node.variables : [])));
  const valueOf = (variable: Variable): Expression => {
    const value = values[variable.index];
    if (value === undefined) throw new RangeError(`${variable.name} has no value`);
    return builder.constantOf(value, builder.current(variable).type);
  };
  const binderFree = foldExpression<Expression>(binder, (node, operands) => {
    if (node.op === 'exists') return expand(builder, node.variables, operands[0]);
    if (node.op === 'substitute') return replace(builder, operands[0], node.variables, operands.slice(1));
    return node.op === 'current' && !bound.has(node.variable)
      ? valueOf(node.variable)
      : builder.rebuild(node, operands);
  });
  return referenceRewriter(builder, ({ variable }) => valueOf(variable))(binderFree) === builder.true;
}

/** The disjunction of the distinct cofactors of `body`. Depth first, so that one that is true ends the search. */
function expand(builder: ExpressionBuilder, variables: readonly Variable[], body: Expression): Expression {
  const bound = new Set(variables);
  const cofactors: Expression[] = [];
  const seen = new Set<Expression>();
  const open = [body];
  for (let residue = open.pop(); residue; residue = open.pop()) {
    if (residue === builder.true) return residue;
    if (seen.has(residue)) continue;
    seen.add(residue);
    const variable = freeVariables([residue]).find((candidate) => bound.has(candidate));
    if (!variable) cofactors.push(residue);
    else for (const value of [builder.true, builder.false]) open.push(replace(builder, residue, [variable], [value]));
  }
  return builder.or(cofactors);
}

function replace(
  builder: ExpressionBuilder,
  body: Expression,
  variables: readonly Variable[],
  replacements: readonly Expression[],
): Expression {
  const replacementOf = new Map(variables.map((variable, i) => [variable, replacements[i]]));
  return referenceRewriter(builder, (reference) => replacementOf.get(reference.variable) ?? reference)(body);
}
