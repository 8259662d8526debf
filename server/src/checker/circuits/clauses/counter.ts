import type { ClauseSet } from '../../../logic/clause-set.js';
import type { CheckerOptions } from '../../options.js';
import { Splitter, type Component } from './components.js';
import { eliminationDepths } from './elimination.js';
import type { Literal, Propagator } from './propagator.js';
import { propagateUnits } from './units.js';

/** How many occurrences one step up the elimination tree is worth, in the choice of a variable to branch on. */
const DEPTH_WEIGHT = 5;
const BYTES_PER_ENTRY = 100;

/** A count under way, which asks for the counts of smaller components. */
type Counting = Generator<Component, bigint, bigint>;

/**
 * The number of solutions, by Shannon expansion with unit propagation. Clauses that share no open variable are counted
 * apart, and each such component only once, so the search traces a diagram that needs no single variable order.
 */
export function countClauseSolutions(set: ClauseSet, options: CheckerOptions): bigint {
  const { state, clauses } = propagateUnits(set);
  if (state.isRefuted) return 0n;
  return new Counter(state, clauses, options).count();
}

class Counter {
  private readonly splitter: Splitter;
  private readonly known = new Map<string, bigint>();
  private knownBytes = 0;
  private branchings = 0;

  constructor(
    private readonly state: Propagator,
    clauses: readonly Literal[][],
    private readonly options: CheckerOptions,
  ) {
    const priorities = Float64Array.from(
      eliminationDepths(state.variableCount, clauses),
      (depth) => -DEPTH_WEIGHT * depth,
    );
    this.splitter = new Splitter(clauses, state.values, priorities);
  }

  count(): bigint {
    const frames = [this.product(Int32Array.from({ length: this.state.variableCount }, (_, variable) => variable))];
    let count = 0n;
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const step = frame.next(count);
      if (step.done) {
        count = step.value;
        frames.pop();
      } else frames.push(this.branch(step.value));
    }
    return count;
  }

  private *product(variables: Int32Array): Counting {
    const { components, free } = this.splitter.split(variables);
    let product = 1n;
    for (const component of components) if (product > 0n) product *= yield component;
    return product << BigInt(free);
  }

  private *branch(component: Component): Counting {
    if (component.isOneClause) return (1n << BigInt(component.variables.length)) - 1n;
    const { state } = this;
    const key = keyOf(component);
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (this.branchings++ % 1024 === 0)
      this.options.onProgress?.({ activity: 'counting solutions', nodes: this.known.size });
    const before = state.trail.length;
    let sum = 0n;
    for (const literal of [2 * component.pivot, 2 * component.pivot + 1]) {
      state.assign(literal);
      if (!state.propagate()) sum += yield* this.product(component.variables);
      state.backtrack(before);
    }
    this.remember(key, sum);
    return sum;
  }

  private remember(key: string, count: bigint): void {
    this.knownBytes += key.length + BYTES_PER_ENTRY;
    // The counts live on the heap, which is smaller than the budget for diagrams.
    if (this.knownBytes > Math.min(this.options.memoryMegabytes, 1024) * 2 ** 19) {
      this.known.clear();
      this.knownBytes = 0;
    }
    this.known.set(key, count);
  }
}

/** The gaps between the numbers, seven bits a character. No gap is 0, which parts the two lists. */
function keyOf({ variables, clauses }: Component): string {
  const codes: number[] = [];
  for (const numbers of [variables, clauses]) {
    let previous = -1;
    for (const number of numbers) {
      let gap = number - previous;
      for (; gap >= 0x80; gap >>= 7) codes.push(0x80 | (gap & 0x7f));
      codes.push(gap);
      previous = number;
    }
    codes.push(0);
  }
  const chunks: string[] = [];
  for (let start = 0; start < codes.length; start += 4096)
    chunks.push(String.fromCharCode(...codes.slice(start, start + 4096)));
  return chunks.join('');
}
