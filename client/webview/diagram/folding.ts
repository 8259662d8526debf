import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import type { Path } from './path.js';

/** The nodes whose branches are drawn. Any other node in sight is folded. */
export type OpenNodes = ReadonlySet<number>;

/** One unfolding goes no wider than a panel, and not much deeper. */
const UNFOLDING = { width: 8, nodes: 40 };
const OPEN_ALONG_PATH = 100;

/** Everything if the diagram is small enough, and otherwise its top, the lit path, and what was open if that fits. */
export function initiallyOpen(diagram: Diagram, path: Path, before: OpenNodes = new Set()): OpenNodes {
  const roots = diagram.roots.map((root) => root.target);
  if (diagram.nodeCount <= LIMITS.nodesDrawn) return new Set(diagram.nodes.keys());
  const lit = [...path.visited].filter(isInner).slice(0, OPEN_ALONG_PATH);
  const fresh = [...nearest(diagram, roots), ...lit];
  const wider = new Set([...before, ...fresh]);
  return fits(inSight(diagram, wider)) ? wider : new Set(fresh);
}

/** Opens `node` and a few below it. If that puts too many in sight, all but the way to it folds again. */
export function unfold(diagram: Diagram, open: OpenNodes, node: number): OpenNodes {
  const opened = nearest(diagram, [node]);
  const wider = new Set([...open, ...opened]);
  const parents = inSight(diagram, wider);
  if (fits(parents)) return wider;
  for (let above = parents.get(node); above !== undefined; above = parents.get(above)) opened.push(above);
  return new Set(opened);
}

/** Each node and terminal that is drawn, breadth first, with a node that leads to it. */
export function inSight(diagram: Diagram, open: OpenNodes): Map<DiagramTarget, number | undefined> {
  const parents = new Map<DiagramTarget, number | undefined>(diagram.roots.map((root) => [root.target, undefined]));
  for (const target of parents.keys()) {
    if (!isInner(target) || !open.has(target)) continue;
    for (const child of childrenOf(diagram, target)) if (!parents.has(child)) parents.set(child, target);
  }
  return parents;
}

export function isInner(target: DiagramTarget): target is number {
  return typeof target === 'number';
}

function fits(drawn: ReadonlyMap<DiagramTarget, unknown>): boolean {
  return [...drawn.keys()].filter(isInner).length <= LIMITS.nodesDrawn;
}

function nearest(diagram: Diagram, from: readonly DiagramTarget[]): number[] {
  const found = new Set(from.filter(isInner));
  const opened: number[] = [];
  for (const node of found) {
    if (found.size - opened.length >= UNFOLDING.width || opened.length >= UNFOLDING.nodes) break;
    opened.push(node);
    for (const child of childrenOf(diagram, node).filter(isInner)) found.add(child);
  }
  return opened;
}

function childrenOf(diagram: Diagram, node: number): DiagramTarget[] {
  const { branches } = diagram.nodes[node];
  return branches ? [branches.low, branches.high] : [];
}
