import type { Group, GroupOrder } from './group-order.js';

const WINDOW = 3;
/** Swaps of neighbours that take a window through its other five orders. */
const TOUR = [0, 1, 0, 1, 0];

/** Gives each three neighbouring groups the best of their orders, until no window gains. */
export function permuteWindows(order: GroupOrder): void {
  const count = order.groups.length;
  if (count === 2) tryTour(order, 0, [0]);
  // The size of a window depends on which groups are above it and not on their order, so a gain unsettles only the
  // windows that overlap it.
  for (let start = 0; start + WINDOW <= count;) {
    start = tryTour(order, start, TOUR) ? Math.max(0, start - WINDOW + 1) : start + 1;
  }
}

/** Says whether the window gained. */
function tryTour(order: GroupOrder, start: number, tour: readonly number[]): boolean {
  const before = order.size;
  const here = (): { size: number; groups: Group[] } => ({
    size: order.size,
    groups: order.groups.slice(start, start + WINDOW),
  });
  let best = here();
  for (const offset of tour) {
    if (!order.swap(start + offset)) break;
    if (order.size < best.size) best = here();
  }
  return order.arrange(best.groups, start) && order.size < before;
}
