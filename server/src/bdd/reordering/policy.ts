import type { Strategy } from '../../protocol/strategy.js';
import type { GroupOrder } from './group-order.js';
import { REORDERING_METHODS } from './methods.js';
import { sift } from './sifting.js';

const FIRST_THRESHOLD = 1 << 13;
/** Sifting may visit this many nodes for each result that the operations have computed. */
const FIRST_ALLOWANCE = 16;
const LEAST_ALLOWANCE = 0.25;
const MOST_ALLOWANCE = 32;
/** On models, giving up a direction this soon finds orders as good as the usual 1.2 does, in about half the work. */
const QUICK_GROWTH = 1.05;
/** The share of the room past which sifting gets its largest budget, whatever it has earned. */
const CROWDED = 1 / 16;

/**
 * Decides when to sift, and for how long. Sifting is paid for out of the work that the operations do: it earns more
 * when it shrinks the diagrams and less when it does not, so on a good order it costs a small share of the run.
 */
export class ReorderingPolicy {
  /** Sifting is due at this many live nodes. */
  threshold = FIRST_THRESHOLD;
  private leastThreshold = FIRST_THRESHOLD;
  private allowance = FIRST_ALLOWANCE;
  private workPaidOut = 0;

  /** A method that is chosen by name has no budget: it runs in full whenever it is due. */
  constructor(private readonly method: Strategy['reorder'] = 'auto') {}

  postponeUntil(nodes: number): void {
    this.threshold = this.leastThreshold = nodes;
  }

  /** `work` is all that the operations have done so far, and `room` the nodes that memory allows. */
  reorder(order: GroupOrder, work: number, room: number): void {
    // Saving time is no use to a run that is about to end for lack of memory.
    if (order.size > room * CROWDED) [this.allowance, this.workPaidOut] = [MOST_ALLOWANCE, 0];
    if (this.method === 'auto') this.siftWithinBudget(order, work);
    else if (this.method !== 'none') REORDERING_METHODS[this.method](order);
    this.threshold = Math.max(this.leastThreshold, 2 * order.size);
  }

  private siftWithinBudget(order: GroupOrder, work: number): void {
    const budget = (work - this.workPaidOut) * this.allowance;
    const before = order.size;
    sift(order, { maxGrowth: QUICK_GROWTH, shouldStop: () => order.work > budget * (before / order.size) ** 2 });
    const paid = order.size < 0.8 * before;
    this.allowance = Math.min(MOST_ALLOWANCE, Math.max(LEAST_ALLOWANCE, this.allowance * (paid ? 2 : 0.25)));
    this.workPaidOut = work;
  }
}
