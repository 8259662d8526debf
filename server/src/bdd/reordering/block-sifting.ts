import { TRUE, type Edge } from '../edge.js';
import type { GroupOrder } from './group-order.js';
import { sift } from './sifting.js';

/** The length of a block, as a share of the order. */
const SHORTEST_BLOCK = 0.15;
const LONGEST_BLOCK = 0.25;
/** A block is sifted with this many neighbours on each side, so that a misplaced group can cross a border. */
const OVERLAP = 4;

/**
 * Meinel and Slobodová's block-restricted sifting, with Stangier's weak borders. The order is cut where few
 * subfunctions cross, and each group is sifted only within its block.
 */
export function siftWithinBlocks(order: GroupOrder): void {
  const count = order.groups.length;
  const crossing = subfunctionProfile(order);
  for (let start = 0; start < count;) {
    let end = Math.min(count, start + Math.ceil(SHORTEST_BLOCK * count));
    const furthest = Math.min(count, start + Math.ceil(LONGEST_BLOCK * count));
    for (let border = end + 1; border <= furthest; border++) if (crossing[border] < crossing[end]) end = border;
    sift(order, { within: { start: Math.max(0, start - OVERLAP), end: Math.min(count, end + OVERLAP) } });
    start = end;
  }
}

/** For each position, the distinct subfunctions that cross the cut just above it. */
function subfunctionProfile(order: GroupOrder): Int32Array {
  const { store, groups } = order;
  const positionOf = order.locator();
  const profile = new Int32Array(groups.length + 1);
  const isMet = new Uint8Array(store.top);
  const metAt = groups.map((): Edge[] => []);
  const meet = (edge: Edge, firstCut: number): void => {
    if (edge <= TRUE || isMet[edge >> 1]) return;
    isMet[edge >> 1] = 1;
    metAt[positionOf(edge)].push(edge);
    profile[firstCut]++;
    profile[positionOf(edge) + 1]--;
  };
  for (const root of order.roots) meet(root, 0);
  // From the top down, so each node is first met from its highest parent.
  metAt.forEach((edges, position) => {
    for (const edge of edges) {
      meet(store.low(edge), position + 1);
      meet(store.high(edge), position + 1);
    }
  });
  for (let cut = 1; cut < profile.length; cut++) profile[cut] += profile[cut - 1];
  return profile;
}
