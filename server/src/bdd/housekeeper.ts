import type { Strategy } from '../protocol/strategy.js';
import { OutOfMemory } from './errors.js';
import { GroupOrder, type Group } from './reordering/group-order.js';
import { Kernel } from './kernel.js';
import { ReorderingPolicy } from './reordering/policy.js';
import { RootSet } from './roots.js';

export interface KernelOptions {
  readonly memoryMegabytes: number;
  /** Called every few thousand steps of any operation, with the nodes in use. It may throw to abandon the work. */
  readonly onTick?: (nodes: number) => void;
  readonly strategy?: Partial<Pick<Strategy, 'reorder'>>;
  /** For tests: collect garbage and swap levels before every operation. */
  readonly stress?: boolean;
}

/** Below this the store grows rather than collects, which keeps the cache warm. */
const LEAST_COLLECTED_CAPACITY = 1 << 18;
/** The share of the store in use at which it is collected. */
const FULL = 0.875;

/** Abandons an operation whose result is outgrowing the order. */
class ReorderingDue extends Error {}

/** Runs operations on raw edges, and collects garbage and reorders between them, when all live edges have roots. */
export class Housekeeper {
  readonly kernel: Kernel;
  readonly roots = new RootSet();
  readonly groups: Group[] = [];
  autoReorder = false;
  reorderings = 0;
  /** Nodes that reordering has visited. */
  reorderingWork = 0;
  readonly policy: ReorderingPolicy;
  /** Live nodes are counted again once this many are in use. */
  private censusAt = 0;
  /** The operation under way is abandoned once this many nodes are in use. */
  private abandonAt = Infinity;
  private stressSeed = 1;

  constructor(private readonly options: KernelOptions) {
    this.policy = new ReorderingPolicy(options.strategy?.reorder);
    this.kernel = new Kernel(options.memoryMegabytes, () => {
      const { used } = this.kernel.store;
      options.onTick?.(used);
      if (used >= this.abandonAt) throw new ReorderingDue();
    });
  }

  /** `operation` may be abandoned and run again, so it has no effect but its result. */
  run<Result>(operation: (kernel: Kernel) => Result): Result {
    const { kernel } = this;
    this.tidy();
    let mayGrowBy = this.autoReorder ? 16 * this.policy.threshold : Infinity;
    for (let hasCollected = false; ;) {
      const usedBefore = kernel.store.used;
      this.abandonAt = usedBefore + mayGrowBy;
      try {
        return operation(kernel);
      } catch (error) {
        if (error instanceof ReorderingDue) {
          this.reorderByPolicy();
          mayGrowBy *= 8;
        } else if (error instanceof OutOfMemory && !hasCollected) {
          this.collect();
          hasCollected = true;
          // With little freed, going on would only collect over and over.
          if (usedBefore - kernel.store.used < kernel.store.capacity / 16) throw error;
        } else throw error;
      } finally {
        this.abandonAt = Infinity;
      }
    }
  }

  /** How many nodes an operation that can pause should make before it does. */
  get nodesUntilTidying(): number {
    const { capacity, used } = this.kernel.store;
    if (this.options.stress) return 1;
    const untilFull = Math.max(FULL * capacity - used, capacity / 16);
    return this.autoReorder ? Math.min(untilFull, 8 * this.policy.threshold) : untilFull;
  }

  collect(): void {
    this.kernel.collect(this.roots.edges());
    this.censusAt = 0;
  }

  reorder(method: (order: GroupOrder) => void): void {
    const order = new GroupOrder(this.kernel, this.roots.edges(), this.groups);
    try {
      method(order);
    } finally {
      order.finish();
      this.reorderings++;
      this.reorderingWork += order.work;
      this.censusAt = 0;
    }
  }

  private tidy(): void {
    const { store, marker } = this.kernel;
    if (this.options.stress) this.disturb();
    this.makeRoom();
    if (!this.autoReorder || store.used < this.censusAt) return;
    const live = marker.mark(this.roots.edges()).length;
    if (live >= this.policy.threshold) this.reorderByPolicy();
    else this.censusAt = store.used + Math.max(this.policy.threshold - live, live);
  }

  /** Collects if the store is nearly full, and grows it if that frees too little. */
  private makeRoom(): void {
    const { store } = this.kernel;
    if (store.used < FULL * store.capacity || (store.canGrow && store.capacity < LEAST_COLLECTED_CAPACITY)) return;
    this.collect();
    if (store.used > store.capacity / (store.canGrow ? 3 : 1.25)) store.grow();
  }

  private reorderByPolicy(): void {
    this.reorder((order) => this.policy.reorder(order, this.kernel.cache.writes, this.kernel.store.maxCapacity));
  }

  private disturb(): void {
    this.stressSeed = (this.stressSeed * 48271) % 0x7fffffff;
    if (!this.autoReorder || this.groups.length < 2) this.collect();
    else this.reorder((order) => order.swap(this.stressSeed % (this.groups.length - 1)));
  }
}
