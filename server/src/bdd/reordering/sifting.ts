import type { Group, GroupOrder } from './group-order.js';

/** All that sifting needs of an order. */
export type Siftable = Pick<GroupOrder, 'groups' | 'size' | 'nodeCountOf' | 'interact' | 'swap' | 'move'>;

export interface Positions {
  readonly start: number;
  readonly end: number;
}

export interface SiftingLimits {
  /** A group stops moving in one direction once the diagram has grown by this factor. */
  readonly maxGrowth?: number;
  /** Asked before each group is moved. */
  readonly shouldStop?: () => boolean;
  /** Only the groups at these positions move, and only among them. `end` is not one of them. */
  readonly within?: Positions;
}

const USUAL_GROWTH = 1.2;

/** Rudell's sifting: each group in turn, the largest first, moves through the order and stays where it did best. */
export function sift(order: Siftable, limits: SiftingLimits = {}): void {
  const { maxGrowth = USUAL_GROWTH, shouldStop, within = { start: 0, end: order.groups.length } } = limits;
  const largestFirst = order.groups
    .slice(within.start, within.end)
    .filter((group) => order.nodeCountOf(group) > 0)
    .sort((a, b) => order.nodeCountOf(b) - order.nodeCountOf(a));
  for (const group of largestFirst) {
    if (shouldStop?.()) return;
    siftGroup(order, group, maxGrowth, within);
  }
}

function siftGroup(order: Siftable, group: Group, maxGrowth: number, within: Positions): void {
  const { groups } = order;
  const start = groups.indexOf(group, within.start);
  let position = start;
  let best = { position, size: order.size };
  const nodesAtStake = (other: Group): number => (order.interact(group, other) ? order.nodeCountOf(other) : 0);
  for (const step of start < (within.start + within.end) / 2 ? [-1, 1] : [1, -1]) {
    position = order.move(position, start);
    // Only the group's own nodes, and those ahead that interact with it, can still vanish.
    let ahead = 0;
    for (let i = position + step; i >= within.start && i < within.end; i += step) ahead += nodesAtStake(groups[i]);
    let smallest = order.size;
    while (ahead > 0 && order.size - ahead - order.nodeCountOf(group) < best.size) {
      ahead -= nodesAtStake(groups[position + step]);
      if (!order.swap(Math.min(position, position + step))) break;
      position += step;
      if (order.size < best.size) best = { position, size: order.size };
      smallest = Math.min(smallest, order.size);
      if (order.size > smallest * maxGrowth) break;
    }
  }
  order.move(position, best.position);
}
