import type { Expression, Variable } from '../../logic/expression.js';

/** With this few variables, every order is good enough. */
const FEW_VARIABLES = 16;

/**
 * The order in which `nodes`, a post-order, meet their variables, if that keeps the variables of each subformula far
 * closer together than `levelOf` does. It rescues `var x[1..n], y[1..n]` before any diagram has grown.
 */
export function clearlyBetterOrder(
  nodes: readonly Expression[],
  levelOf: (variable: Variable) => number,
): Variable[] | undefined {
  const met = nodes.flatMap((node) => ('variable' in node ? [node.variable] : []));
  if (met.length <= FEW_VARIABLES) return undefined;
  const present = met.toSorted((a, b) => levelOf(a) - levelOf(b));
  return 2 * spread(nodes, met) < spread(nodes, present) ? met : undefined;
}

/** The sum, over all subformulas, of the distance between their top and bottom variables. */
function spread(nodes: readonly Expression[], order: readonly Variable[]): number {
  const ranks = new Map(order.map((variable, rank) => [variable, rank]));
  const extents = new Map<Expression, { top: number; bottom: number }>();
  let sum = 0;
  for (const node of nodes) {
    const rank = 'variable' in node ? ranks.get(node.variable) : undefined;
    let [top, bottom] = [rank ?? Infinity, rank ?? -Infinity];
    for (const operand of node.operands) {
      const extent = extents.get(operand);
      if (extent) [top, bottom] = [Math.min(top, extent.top), Math.max(bottom, extent.bottom)];
    }
    extents.set(node, { top, bottom });
    sum += Math.max(0, bottom - top);
  }
  return sum;
}
