import type { Edge } from './edge.js';
import { HIGH, LOW } from './node-layout.js';
import type { NodeStore } from './store.js';

/** Finds the nodes below some roots, in time that depends on those nodes alone. */
export class Marker {
  private bits = new Int32Array(0);
  private found = new Int32Array(1 << 10);
  private count = 0;

  constructor(private readonly store: NodeStore) {}

  /** The indices of the inner nodes below `roots`, breadth first. They, and `isMarked`, are good until the next call. */
  mark(roots: Iterable<Edge>): Int32Array {
    this.reset();
    for (const root of roots) this.visit(root >> 1);
    const { words } = this.store;
    for (let i = 0; i < this.count; i++) {
      const at = 4 * this.found[i];
      this.visit(words[at + LOW] >> 1);
      this.visit(words[at + HIGH] >> 1);
    }
    return this.found.subarray(0, this.count);
  }

  readonly isMarked = (edge: Edge): boolean => (this.bits[edge >> 6] & (1 << (edge >> 1))) !== 0;

  private reset(): void {
    const length = (this.store.capacity >> 5) + 1;
    if (this.bits.length < length) this.bits = new Int32Array(length);
    else if (this.count > length) this.bits.fill(0);
    else for (let i = 0; i < this.count; i++) this.bits[this.found[i] >> 5] = 0;
    this.count = 0;
    this.bits[0] = 1; // the terminal
  }

  private visit(index: number): void {
    if ((this.bits[index >> 5] & (1 << index)) !== 0) return;
    this.bits[index >> 5] |= 1 << index;
    if (this.count === this.found.length) {
      const found = new Int32Array(2 * this.count);
      found.set(this.found);
      this.found = found;
    }
    this.found[this.count++] = index;
  }
}
