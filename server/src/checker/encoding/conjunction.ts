import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';

/** Up to this many operands, quadratic time does no harm. */
const SHORT_LIST = 128;
/** Once one operand costs this many steps, passing over the product for each of the others is too slow. */
const COSTLY_STEPS = 1 << 14;
const CLUSTER_NODES = 1 << 13;
const MOST_WAYS = 32;

/** Working upward, each step touches only the top of what has been built; downward, a chain takes quadratic time. */
export function bottomUp(manager: BddManager, operands: readonly Bdd[]): Bdd[] {
  return operands.toSorted((a, b) => manager.topLevel(b) - manager.topLevel(a));
}

export function conjunction(manager: BddManager, operands: readonly Bdd[]): Bdd {
  // A short list stays as it was written: people put the strongest constraints first, which keeps the rest small.
  const rest = (operands.length > SHORT_LIST ? bottomUp(manager, operands) : operands).toReversed();
  return manager.scope(() => {
    const product = new Product(manager);
    while (rest.length > 0 && product.lastCost < COSTLY_STEPS) product.takeLast(rest);
    const clusters = clustersOf(manager, rest.reverse()).reverse();
    // All at once is tried whenever the cost has grown, and may cost a few times what going on one by one would.
    for (let costWhenTried = 0; clusters.length > 0;) {
      if (clusters.length > 1 && clusters.length < MOST_WAYS && product.lastCost >= 4 * costWhenTried) {
        costWhenTried = product.lastCost;
        const all = manager.andAll([product.value, ...clusters], 4 * clusters.length * product.lastCost);
        if (all) return all;
      }
      product.takeLast(clusters);
    }
    return product.value;
  });
}

class Product {
  value: Bdd;
  /** The steps that the last operand took. */
  lastCost = 0;

  constructor(private readonly manager: BddManager) {
    this.value = manager.true;
  }

  takeLast(operands: Bdd[]): void {
    const [before, stepsBefore] = [this.value, this.manager.statistics.steps];
    this.value = before.and(operands.pop() ?? this.manager.true);
    this.lastCost = this.manager.statistics.steps - stepsBefore;
    before.release();
  }
}

/** Neighbours are merged for as long as that stays small. */
function clustersOf(manager: BddManager, operands: readonly Bdd[]): Bdd[] {
  const clusters: Bdd[] = [];
  for (const operand of operands) {
    const last = clusters.at(-1);
    const merged = last && last.size() < CLUSTER_NODES ? manager.andAll([last, operand], 4 * CLUSTER_NODES) : undefined;
    if (merged) clusters.pop()?.release();
    clusters.push(merged ?? operand.copy());
  }
  return clusters;
}
