import { MaxHeap } from './max-heap.js';
import type { Literal } from './propagator.js';

/** A longer clause is one vertex beside its variables, since a clique of them would be quadratic. */
const LONGEST_CLIQUE = 40;
/** Edges that may be added before what is left counts as one dense core. */
const MOST_WORK = 5_000_000;
/** This much height costs as much as one neighbour. It turns long chains into balanced trees. */
const HEIGHT_PER_NEIGHBOUR = 16;

/**
 * How deep each variable lies in a tree of elimination by least degree. Once the variables above a subtree have values,
 * its clauses share no variable with any others.
 */
export function eliminationDepths(variableCount: number, clauses: readonly (readonly Literal[])[]): Int32Array {
  const neighbours = graphOf(variableCount, clauses);
  const heights = new Int32Array(neighbours.length);
  const scores = Float64Array.from(neighbours, ({ size }) => -size);
  const queue = new MaxHeap(scores);
  for (const vertex of neighbours.keys()) queue.add(vertex);
  const eliminated: number[] = [];
  for (let vertex = queue.pop(), work = 0; vertex !== undefined && work < MOST_WORK; vertex = queue.pop()) {
    const bag = [...neighbours[vertex]];
    for (const other of bag) {
      const adjacent = neighbours[other];
      for (const third of bag) if (third !== other) adjacent.add(third);
      adjacent.delete(vertex);
      heights[other] = Math.max(heights[other], heights[vertex] + 1);
      scores[other] = -adjacent.size - heights[other] / HEIGHT_PER_NEIGHBOUR;
      queue.update(other);
    }
    work += bag.length ** 2;
    eliminated.push(vertex);
  }
  const depths = new Int32Array(neighbours.length);
  for (const vertex of eliminated.reverse()) {
    for (const above of neighbours[vertex]) depths[vertex] = Math.max(depths[vertex], depths[above] + 1);
  }
  return depths;
}

function graphOf(variableCount: number, clauses: readonly (readonly Literal[])[]): Set<number>[] {
  const neighbours = Array.from({ length: variableCount }, () => new Set<number>());
  for (const clause of clauses) {
    const variables = clause.map((literal) => literal >> 1);
    if (variables.length > LONGEST_CLIQUE) {
      for (const variable of variables) neighbours[variable].add(neighbours.length);
      neighbours.push(new Set(variables));
    } else for (const a of variables) for (const b of variables) if (a !== b) neighbours[a].add(b);
  }
  return neighbours;
}
