import type { Diagram, DiagramNode, DiagramTarget } from '../protocol/diagram.js';
import { FALSE, TRUE, not, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';
import { plainNodeCount, supportOf } from './shape.js';
import type { NodeStore } from './store.js';

/** How many assignments an edge stands for that passes by the levels from `from` to just above `to`. */
export type Ways = (from: number, to: number) => bigint;

export interface DrawingStyle {
  /** As in the literature: 1 is the only terminal, and no high edge is a complement edge. */
  readonly complementEdges?: boolean;
  /** Gives each node its count. */
  readonly ways?: Ways;
}

/** Past `maxNodes` the diagram is cut off, and the ranks nearest to the top are kept. */
export function drawDiagram(
  kernel: Kernel,
  roots: readonly { readonly name: string; readonly edge: Edge }[],
  nameOf: (variable: number) => string,
  maxNodes: number,
  { complementEdges = false, ways }: DrawingStyle,
): Diagram {
  const { store } = kernel;
  const edges = roots.map(({ edge }) => edge);
  const variables = supportOf(kernel, edges);
  const rankOf = new Map(variables.map((variable, rank) => [variable, rank]));
  const edgesByRank = variables.map((): Edge[] => []);
  const indexOf = new Map<Edge, number>();
  const nodes: DiagramNode[] = [];
  const negates = complementEdges ? negationTest(store) : (): boolean => false;
  const drawn = (edge: Edge): Edge => (negates(edge) ? not(edge) : edge);
  const countOf = ways && counter(store, ways);
  const targetOf = (edge: Edge): DiagramTarget => {
    if (edge <= TRUE) return edge === TRUE;
    if (!indexOf.has(edge)) {
      const rank = rankOf.get(store.variable(edge)) as number;
      indexOf.set(edge, nodes.push(countOf ? { rank, count: String(countOf(edge)) } : { rank }) - 1);
      edgesByRank[rank].push(edge);
    }
    return indexOf.get(edge) as number;
  };
  const targets = roots.map(({ name, edge }) => ({
    name,
    target: targetOf(drawn(edge)),
    ...(negates(edge) && { negates: true }),
  }));
  for (const ofRank of edgesByRank) {
    for (const edge of ofRank) {
      const [low, high] = [drawn(store.low(edge)), store.high(edge)];
      const isUnseen = (child: Edge): boolean => child > TRUE && !indexOf.has(child);
      if (nodes.length + Number(isUnseen(low)) + Number(high !== low && isUnseen(high)) > maxNodes) continue;
      const branches = { low: targetOf(low), high: targetOf(high) };
      const parts = low === store.low(edge) ? { branches } : { branches, negatesLow: true };
      Object.assign(nodes[targetOf(edge) as number], parts);
    }
  }
  const nodeCount = complementEdges ? kernel.marker.mark(edges).length : plainNodeCount(store, edges);
  return { variables: variables.map(nameOf), roots: targets, nodes, nodeCount };
}

/** Of a function and its negation, the one that gets a node is true where every variable is. */
function negationTest(store: NodeStore): (edge: Edge) => boolean {
  const known = new Map<Edge, boolean>([
    [FALSE, true],
    [TRUE, false],
  ]);
  const negates = (edge: Edge): boolean => {
    if (!known.has(edge)) known.set(edge, negates(store.high(edge)));
    return known.get(edge) as boolean;
  };
  return negates;
}

/** The solutions of a node, over the levels from its own down. */
function counter(store: NodeStore, ways: Ways): (edge: Edge) => bigint {
  const known = new Map<Edge, bigint>([
    [FALSE, 0n],
    [TRUE, 1n],
  ]);
  const along = (edge: Edge, child: Edge): bigint => ways(store.level(edge) + 1, store.level(child)) * countOf(child);
  const countOf = (edge: Edge): bigint => {
    if (!known.has(edge)) known.set(edge, along(edge, store.low(edge)) + along(edge, store.high(edge)));
    return known.get(edge) as bigint;
  };
  return countOf;
}
