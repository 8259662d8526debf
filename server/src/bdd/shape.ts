import type { Diagram, DiagramNode, DiagramTarget } from '../protocol/diagram.js';
import { TRUE, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';
import type { NodeStore } from './store.js';

/** The variables that `roots` depend on, top first. */
export function supportOf({ store, marker }: Kernel, roots: readonly Edge[]): number[] {
  const levels = new Set<number>();
  for (const index of marker.mark(roots)) levels.add(store.level(index << 1));
  return Array.from(Int32Array.from(levels).sort(), (level) => store.variableAtLevel[level]);
}

/** The inner nodes of the diagram without complement edges: there, each distinct edge is a node of its own. */
export function plainNodeCount(store: NodeStore, roots: readonly Edge[]): number {
  const seen = new Uint8Array((store.top >> 2) + 1);
  const open = [...roots];
  let count = 0;
  for (let edge = open.pop(); edge !== undefined; edge = open.pop()) {
    if (edge <= TRUE || seen[edge >> 3] & (1 << (edge & 7))) continue;
    seen[edge >> 3] |= 1 << (edge & 7);
    count++;
    open.push(store.low(edge), store.high(edge));
  }
  return count;
}

/** The diagram without complement edges. Past `maxNodes` it is cut off, and the ranks nearest to the top are kept. */
export function plainDiagram(
  kernel: Kernel,
  roots: readonly { readonly name: string; readonly edge: Edge }[],
  nameOf: (variable: number) => string,
  maxNodes: number,
): Diagram {
  const { store } = kernel;
  const edges = roots.map(({ edge }) => edge);
  const variables = supportOf(kernel, edges);
  const rankOf = new Map(variables.map((variable, rank) => [variable, rank]));
  const edgesByRank = variables.map((): Edge[] => []);
  const indexOf = new Map<Edge, number>();
  const nodes: DiagramNode[] = [];
  const targetOf = (edge: Edge): DiagramTarget => {
    if (edge <= TRUE) return edge === TRUE;
    if (!indexOf.has(edge)) {
      const rank = rankOf.get(store.variable(edge)) as number;
      indexOf.set(edge, nodes.push({ rank }) - 1);
      edgesByRank[rank].push(edge);
    }
    return indexOf.get(edge) as number;
  };
  const targets = roots.map(({ name, edge }) => ({ name, target: targetOf(edge) }));
  edgesByRank.forEach((ofRank, rank) => {
    for (const edge of ofRank) {
      const [low, high] = [store.low(edge), store.high(edge)];
      const unseen = [low, high].filter((child) => child > TRUE && !indexOf.has(child)).length;
      if (nodes.length + unseen > maxNodes) continue;
      nodes[targetOf(edge) as number] = { rank, branches: { low: targetOf(low), high: targetOf(high) } };
    }
  });
  return { variables: variables.map(nameOf), roots: targets, nodes, nodeCount: plainNodeCount(store, edges) };
}
