import { FALSE, NO_EDGE, TRUE, hashOf, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';
import { HIGH, LEVEL, LOW, TERMINAL_LEVEL } from './node-layout.js';
import { offsetOf } from './store.js';

const FIRST_ENTRIES = 1 << 10;

/**
 * The conjunction of several functions in one pass over them all. It builds no partial product, so it wins where those
 * are far larger than the result, and loses where it must explore dead ends that they would have cut off.
 */
export class MultiwayAnd {
  /** A tuple of operands for each call under way. */
  private readonly tuples: Int32Array;
  /** Direct-mapped: a tuple, then its result. */
  private known: Int32Array;
  private entries = FIRST_ENTRIES;
  private writes = 0;
  private readonly arity: number;

  constructor(
    private readonly kernel: Kernel,
    operands: readonly Edge[],
    private stepsLeft: number,
  ) {
    this.arity = operands.length;
    this.tuples = new Int32Array((kernel.store.variableAtLevel.length + 2) * this.arity);
    this.tuples.set(operands);
    this.known = new Int32Array(this.entries * (this.arity + 1));
  }

  /** `NO_EDGE` if the steps run out. */
  run(): Edge {
    return this.tuples.subarray(0, this.arity).includes(FALSE) ? FALSE : this.conjoin(0);
  }

  /** No operand of the tuple at `at` is false. */
  private conjoin(at: number): Edge {
    const { tuples, arity } = this;
    const { store, cache } = this.kernel;
    const { words } = store;
    let level = TERMINAL_LEVEL;
    let hasLow = true;
    let hasHigh = true;
    for (let i = at; i < at + arity; i++) {
      const node = offsetOf(tuples[i]);
      if (words[node + LEVEL] > level) continue;
      if (words[node + LEVEL] < level) hasLow = hasHigh = true;
      level = words[node + LEVEL];
      // Where the stored child equals the complement bit, the cofactor is false.
      if (words[node + LOW] === (tuples[i] & 1)) hasLow = false;
      if (words[node + HIGH] === (tuples[i] & 1)) hasHigh = false;
    }
    if (level === TERMINAL_LEVEL) return TRUE;
    if (--this.stepsLeft < 0) return NO_EDGE;
    cache.countStep();
    // A forced step is cheaper to take again than to remember.
    const branches = hasLow && hasHigh;
    const remembered = branches ? this.find(at) : NO_EDGE;
    if (remembered !== NO_EDGE) return remembered;
    const low = hasLow ? this.descend(at, level, LOW) : FALSE;
    const high = hasHigh && low !== NO_EDGE ? this.descend(at, level, HIGH) : FALSE;
    if (low === NO_EDGE || high === NO_EDGE) return NO_EDGE;
    const result = store.node(level, low, high);
    if (branches) this.remember(at, result);
    return result;
  }

  private descend(at: number, level: number, child: typeof LOW | typeof HIGH): Edge {
    const { tuples, arity } = this;
    const { words } = this.kernel.store;
    for (let i = at; i < at + arity; i++) {
      const edge = tuples[i];
      const node = offsetOf(edge);
      tuples[i + arity] = words[node + LEVEL] === level ? words[node + child] ^ (edge & 1) : edge;
    }
    return this.conjoin(at + arity);
  }

  private slotOf(at: number): number {
    let hash = 0;
    for (let i = at; i < at + this.arity; i++) hash = hashOf(hash, this.tuples[i], 0);
    return (hash & (this.entries - 1)) * (this.arity + 1);
  }

  private find(at: number): Edge {
    const { tuples, known, arity } = this;
    const slot = this.slotOf(at);
    for (let i = 0; i < arity; i++) if (known[slot + i] !== tuples[at + i]) return NO_EDGE;
    return known[slot + arity];
  }

  private remember(at: number, result: Edge): void {
    const { tuples, arity } = this;
    if (++this.writes > 2 * this.entries && 4 * this.known.byteLength <= this.kernel.maxCacheBytes) {
      this.entries *= 4;
      this.known = new Int32Array(4 * this.known.length);
    }
    const slot = this.slotOf(at);
    for (let i = 0; i < arity; i++) this.known[slot + i] = tuples[at + i];
    this.known[slot + arity] = result;
  }
}
