import type { Expression, Variable } from '../../logic/expression.js';

/** With this few variables, every order is good enough. */
const FEW_VARIABLES = 16;
/** A walk of fewer levels than this, all operations taken together, is not worth avoiding. */
const LONG_WALK = 100_000;

/**
 * An order for the variables of `nodes`, a post-order, if there is one that is clearly better than that of `levelOf`.
 * The order in which they are met rescues `var x[1..n], y[1..n]`. Turning an order over rescues a chain of definitions
 * that each add a variable at the bottom, and so would each copy the whole diagram.
 */
export function clearlyBetterOrder(
  nodes: readonly Expression[],
  levelOf: (variable: Variable) => number,
): Variable[] | undefined {
  const met = nodes.flatMap((node) => ('variable' in node ? [node.variable] : []));
  if (met.length <= FEW_VARIABLES) return undefined;
  const present = met.toSorted((a, b) => levelOf(a) - levelOf(b));
  const closest = 2 * costsOf(nodes, met).spread < costsOf(nodes, present).spread ? met : present;
  const { walk } = costsOf(nodes, closest);
  if (walk > LONG_WALK && 16 * costsOf(nodes, closest.toReversed()).walk < walk) return closest.toReversed();
  return closest === present ? undefined : closest;
}

/**
 * Two sums over all subformulas: `spread`, of the distance from the top variable to the bottom one, and `walk`, of
 * how far down an operation must go before only one operand is left.
 */
function costsOf(nodes: readonly Expression[], order: readonly Variable[]): { spread: number; walk: number } {
  const ranks = new Map(order.map((variable, rank) => [variable, rank]));
  const extents = new Map<Expression, { top: number; bottom: number }>();
  const costs = { spread: 0, walk: 0 };
  for (const node of nodes) {
    const rank = 'variable' in node ? ranks.get(node.variable) : undefined;
    let [top, bottom, secondBottom] = [rank ?? Infinity, rank ?? -Infinity, -Infinity];
    for (const operand of node.operands) {
      const extent = extents.get(operand) ?? { top, bottom: -Infinity };
      top = Math.min(top, extent.top);
      secondBottom = Math.max(secondBottom, Math.min(bottom, extent.bottom));
      bottom = Math.max(bottom, extent.bottom);
    }
    extents.set(node, { top, bottom });
    costs.spread += Math.max(0, bottom - top);
    costs.walk += Math.max(0, secondBottom - top);
  }
  return costs;
}
