import { randomBits } from '../../../logic/random.js';
import { wordOf, type AndGraph, type Wire } from './and-graph.js';

/** Simulates a graph, watches for an assignment that makes a target true, and tells which nodes have always agreed. */
export class Simulation {
  /** By variable: an assignment that makes some target true, once one is seen. */
  hit?: boolean[];
  /** By node, the first node that has always agreed with it, up to negation. */
  private readonly leaders: Int32Array;
  /** By node, its value where all variables are false, in every bit. Nodes are compared relative to this. */
  private readonly phases: Int32Array;
  private readonly words: Int32Array;
  private readonly random = randomBits();

  constructor(
    private readonly graph: AndGraph,
    private readonly targets: readonly Wire[],
  ) {
    this.leaders = new Int32Array(graph.size);
    this.words = new Int32Array(graph.size);
    this.phases = new Int32Array(graph.size);
    graph.simulate(this.phases);
    this.run(() => 0);
  }

  /** The earliest wire that `node` may be equal to. It is the node's own if there is no other. */
  candidateFor(node: number): Wire {
    const leader = this.leaders[node];
    return 2 * leader + ((this.phases[node] ^ this.phases[leader]) & 1);
  }

  /** Returns the hit, if there is one. Some rounds lean to zeros or to ones, which wide gates need. */
  runRandom(rounds: number): boolean[] | undefined {
    const { random } = this;
    const sparse = (): number => random() & random() & random() & random();
    const sources = [random, sparse, random, (): number => ~sparse()];
    for (let round = 0; round < rounds && !this.hit; round++) this.run(sources[round % sources.length]);
    return this.hit;
  }

  /** Runs one assignment, and 31 that differ from it in one of `nearby`. */
  runAround(valueOf: (variable: number) => boolean, nearby: readonly number[]): void {
    const flips = new Int32Array(this.graph.variableCount);
    for (let bit = 1; bit < 32 && nearby.length > 0; bit++)
      flips[nearby[(this.random() >>> 0) % nearby.length]] ^= 1 << bit;
    this.run((variable) => (valueOf(variable) ? -1 : 0) ^ flips[variable]);
  }

  private run(wordFor: (variable: number) => number): void {
    const { graph, words, leaders, phases } = this;
    for (let variable = 0; variable < graph.variableCount; variable++) words[variable + 1] = wordFor(variable);
    graph.simulate(words);
    const hits = this.targets.reduce((all, target) => all | wordOf(words, target), 0);
    if (hits !== 0)
      this.hit ??= Array.from(words.subarray(1, graph.variableCount + 1), (word) => (word & hits & -hits) !== 0);
    const newLeaders = new Map<string, number>();
    for (let node = 1; node < graph.size; node++) {
      const leader = leaders[node];
      const word = words[node] ^ phases[node];
      if (word === (words[leader] ^ phases[leader])) continue;
      const key = `${leader} ${word}`;
      leaders[node] = newLeaders.get(key) ?? node;
      newLeaders.set(key, leaders[node]);
    }
  }
}
