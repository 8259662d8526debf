import { OutOfNodes, type Budget } from './budget.js';

const SMALL = 1n << 53n;
/** An entry of a `Map` is larger than a node, and there can be no more than 2²⁴ of them. */
const NODES_PER_ENTRY = 3;
const MOST_ENTRIES = 2 ** 24;
/** A large integer counts against the budget as one node for every so many of its base-32 digits. */
const DIGITS_PER_NODE = 16;

/** Numbers exact integers from 0, equal ones alike, so that they fit in a node. 0 and 1 are their own numbers. */
export class Integers {
  private readonly values: bigint[] = [];
  /** A `Map` hashes a `bigint` by its lowest 64 bits, which the weights of a wide word all share. */
  private readonly indices = new Map<number | string, number>();

  constructor(private readonly budget: Budget) {
    this.intern(0n);
    this.intern(1n);
  }

  valueAt(index: number): bigint {
    return this.values[index];
  }

  intern(value: bigint): number {
    const key = -SMALL < value && value < SMALL ? Number(value) : value.toString(32);
    const known = this.indices.get(key);
    if (known !== undefined) return known;
    this.budget.spend(NODES_PER_ENTRY + (typeof key === 'string' ? Math.ceil(key.length / DIGITS_PER_NODE) : 0));
    if (this.values.length === MOST_ENTRIES) throw new OutOfNodes();
    this.indices.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}
