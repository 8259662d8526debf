import { FALSE, TRUE, type Edge } from './edge.js';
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

/** Builds in `store` what `roots` are in `source`. `levelOf` gives each variable there a level, and keeps their order. */
export function copyInto(
  store: NodeStore,
  source: NodeStore,
  roots: readonly Edge[],
  levelOf: (variable: number) => number,
): Edge[] {
  const copies = new Map<Edge, Edge>([[FALSE, FALSE]]);
  const copy = (edge: Edge): Edge => {
    const node = edge & ~1;
    if (!copies.has(node))
      copies.set(node, store.node(levelOf(source.variable(node)), copy(source.low(node)), copy(source.high(node))));
    return (copies.get(node) as Edge) ^ (edge & 1);
  };
  return roots.map(copy);
}
