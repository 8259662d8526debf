import type { Group, GroupOrder } from './group-order.js';
import { sift } from './sifting.js';

/** The search visits every subset of the groups. */
export const MOST_EXACT_GROUPS = 12;
/** Past that limit, this many neighbours are searched at a time. */
const WINDOW = 6;

/** The best order yet found for some of the groups, placed above the others. */
interface Prefix {
  readonly groups: readonly Group[];
  readonly nodes: number;
}

/**
 * Finds an order with the fewest stored nodes, if the functions depend on at most `MOST_EXACT_GROUPS` groups. Past
 * that it sifts, and then finds the best order of each of a row of overlapping windows.
 */
export function exactOrder(order: GroupOrder): void {
  sift(order);
  const before = [...order.groups];
  const used = new Set(before.filter((group) => order.nodeCountOf(group) > 0));
  if (used.size > MOST_EXACT_GROUPS) {
    for (let start = 0; start + WINDOW / 2 < before.length; start += WINDOW / 2) searchWindow(order, start, WINDOW);
  } else if (order.arrange([...used])) {
    searchWindow(order, 0, used.size);
    // The groups without nodes go back to where they were, for the functions that are yet to be built.
    const found = order.groups.slice(0, used.size).reverse();
    order.arrange(before.map((group) => (used.has(group) ? (found.pop() as Group) : group)));
  }
}

/**
 * Friedman and Supowit's dynamic programme. The nodes of a group depend on which groups are above it and not on their
 * order, so only the best order of each subset is ever extended.
 */
function searchWindow(order: GroupOrder, start: number, length: number): void {
  const window = order.groups.slice(start, start + length);
  const nodesNow = window.reduce((sum, group) => sum + order.nodeCountOf(group), 0);
  let prefixes = new Map<number, Prefix>([[0, { groups: [], nodes: 0 }]]);
  for (let placed = 0; placed < window.length; placed++) {
    const longer = new Map<number, Prefix>();
    for (const [subset, prefix] of prefixes) {
      window.forEach((group, i) => {
        const extended = subset | (1 << i);
        const groups = [...prefix.groups, group];
        if (extended === subset || !order.arrange(groups, start)) return;
        const nodes = prefix.nodes + order.nodeCountOf(group);
        if (nodes < (longer.get(extended)?.nodes ?? nodesNow)) longer.set(extended, { groups, nodes });
      });
    }
    prefixes = longer;
  }
  order.arrange([...prefixes.values()].at(0)?.groups ?? window, start);
}
