import type { Expression, Variable } from './expression.js';
import { sectionsOf, type Constraint, type TransitionSystem } from './model.js';
import { sameLabel } from './node-pool.js';
import { postOrder } from './traversal.js';
import { sameDomain } from './types.js';

/** Whether two systems, perhaps of different builders, differ in nothing but their spans. */
export function sameSystem(a: TransitionSystem, b: TransitionSystem): boolean {
  const [sectionsOfA, sectionsOfB] = [a, b].map(sectionsOf);
  const rootsOf = (sections: (readonly Constraint[])[]): Expression[] =>
    sections.flat().map(({ condition }) => condition);
  return (
    pairwise(a.variables, b.variables, sameVariable) &&
    pairwise(sectionsOfA, sectionsOfB, (x, y) => pairwise(x, y, (c, d) => c.assigns?.index === d.assigns?.index)) &&
    sameExpressions(rootsOf(sectionsOfA), rootsOf(sectionsOfB))
  );
}

function sameVariable(a: Variable, b: Variable): boolean {
  return a.name === b.name && a.role === b.role && sameDomain(a.domain, b.domain);
}

function sameExpressions(rootsOfA: readonly Expression[], rootsOfB: readonly Expression[]): boolean {
  const [nodesOfA, nodesOfB] = [postOrder(rootsOfA), postOrder(rootsOfB)];
  const twins = new Map(nodesOfA.map((node, i) => [node, nodesOfB[i]]));
  const areTwins = (a: Expression, b: Expression): boolean => twins.get(a) === b;
  return (
    pairwise(nodesOfA, nodesOfB, (a, b) => sameLabel(a, b) && pairwise(a.operands, b.operands, areTwins)) &&
    pairwise(rootsOfA, rootsOfB, areTwins)
  );
}

function pairwise<Item>(a: readonly Item[], b: readonly Item[], same: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, i) => same(item, b[i]));
}
