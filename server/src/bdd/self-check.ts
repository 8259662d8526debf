import type { Edge } from './edge.js';
import { FREE_LEVEL } from './node-layout.js';
import type { NodeStore } from './store.js';

/** Throws unless the store is reduced, ordered and canonical, and every root points into it. */
export function selfCheck(store: NodeStore, roots: readonly Edge[]): void {
  const ensure = (condition: boolean, fault: string): void => {
    if (!condition) throw new Error(`The BDD store is corrupt: ${fault}`);
  };
  const { levelOfVariable, variableAtLevel, top, used } = store;
  const isLive = (edge: Edge): boolean => edge >> 1 < top && store.level(edge) !== FREE_LEVEL;
  ensure(
    variableAtLevel.every((variable, level) => levelOfVariable[variable] === level),
    'the order is not a permutation',
  );
  ensure(roots.every(isLive), 'a root was freed');
  let count = 0;
  for (let edge = 2; edge < 2 * top; edge += 2) {
    if (!isLive(edge)) continue;
    const [level, low, high] = [store.level(edge), store.low(edge), store.high(edge)];
    count++;
    ensure(isLive(low) && isLive(high), 'a child was freed');
    ensure(level < variableAtLevel.length, 'a node has no variable');
    ensure(level < store.level(low) && level < store.level(high), 'a node is not above its children');
    ensure(low !== high, 'a node is redundant');
    ensure((low & 1) === 0, 'a low edge is complemented');
    ensure(store.node(level, low, high) === edge, 'a node is doubled, or missing from the unique table');
  }
  ensure(count === used, 'the node count is off');
}
