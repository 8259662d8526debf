import type { Diagram, DiagramNode, DiagramTarget } from '../protocol/diagram.js';
import type { Edge, Family, Vertex } from './family.js';

type Readable = Pick<Family, 'vertexOf'>;

/** Some functions in their store. */
export interface Forest<Kind extends Readable = Readable> {
  readonly family: Kind;
  readonly roots: readonly Edge[];
}

export interface Style {
  /** Of the roots. */
  readonly names: readonly string[];
  readonly variableAt: (level: number) => string;
  /** What stands beside the row of a level. Without it, rows go by depth, as they must where no order holds. */
  readonly rowAt?: (level: number) => string;
  /** Whether the terminals are integers. */
  readonly numeric: boolean;
}

type Inner = Extract<Vertex, { low: Edge }>;

/** A `Set` holds no more than 2²⁴ members, so this one keeps 32 ids in each. */
class IdSet {
  private readonly words = new Map<number, number>();

  /** Whether `id` is new. */
  add(id: number): boolean {
    const word = this.words.get(id >> 5) ?? 0;
    this.words.set(id >> 5, word | (1 << id));
    return (word & (1 << id)) === 0;
  }
}

/** The inner nodes that the roots reach, nearest first. */
export function* innerNodes({ family, roots }: Forest): Generator<Inner> {
  const queue = [...roots];
  const seen = new IdSet();
  for (const edge of queue) {
    const vertex = family.vertexOf(edge);
    if ('value' in vertex || !seen.add(vertex.id)) continue;
    queue.push(vertex.low, vertex.high);
    yield vertex;
  }
}

export function sizeOf(forest: Forest): number {
  let size = 0;
  for (const nodes = innerNodes(forest); !nodes.next().done;) size++;
  return size;
}

/** The first of the smallest. There is at least one. */
export function smallest<Candidate extends Forest>(candidates: readonly (Candidate | undefined)[]): Candidate {
  const sized = candidates.flatMap((forest) => (forest ? [{ forest, size: sizeOf(forest) }] : []));
  return sized.reduce((best, other) => (other.size < best.size ? other : best)).forest;
}

/** Past `maxNodes` it is cut off, and the nodes nearest to the roots are kept. */
export function draw(forest: Forest, style: Style, maxNodes: number): Diagram {
  const { family } = forest;
  const vertices: Vertex[] = [];
  const indices = new Map<number, number>();
  const targetOf = (edge: Edge): DiagramTarget => {
    const vertex = family.vertexOf(edge);
    if ('value' in vertex && !style.numeric) return vertex.value === 1n;
    if (!indices.has(vertex.id)) indices.set(vertex.id, vertices.push(vertex) - 1);
    return indices.get(vertex.id) as number;
  };
  const weightOf = (edge: Edge): string | undefined => family.vertexOf(edge).weight?.toString();

  const roots = forest.roots.map((edge, i) => ({
    name: style.names[i],
    target: targetOf(edge),
    weight: weightOf(edge),
  }));
  const nodes: Omit<DiagramNode, 'rank'>[] = [];
  for (const vertex of vertices) {
    if ('value' in vertex) {
      nodes.push({ value: String(vertex.value) });
      continue;
    }
    const { level, low, high } = vertex;
    const label = level === undefined ? '⊕' : style.variableAt(level);
    if (vertices.length >= maxNodes + roots.length) nodes.push({ label });
    else {
      const weights = { low: weightOf(low), high: weightOf(high) };
      nodes.push({ label, branches: { low: targetOf(low), high: targetOf(high) }, weights });
    }
  }

  const { rowAt } = style;
  const places = rowAt
    ? vertices.map((vertex) => ('value' in vertex ? Infinity : (vertex.level ?? 0)))
    : depthsOf(nodes);
  const rows = [...new Set(places)].sort((a, b) => a - b);
  const ranks = new Map(rows.map((place, rank) => [place, rank]));
  return {
    variables: rows.map((place) => (rowAt && place !== Infinity ? rowAt(place) : '')),
    roots,
    nodes: nodes.map((node, i) => ({ ...node, rank: ranks.get(places[i]) as number })),
    nodeCount: sizeOf(forest),
  };
}

/** The longest way down to each node. */
function depthsOf(nodes: readonly Pick<DiagramNode, 'branches'>[]): number[] {
  const children = nodes.map(({ branches }) => [branches?.low, branches?.high].filter((to) => typeof to === 'number'));
  const parentsLeft = nodes.map(() => 0);
  for (const child of children.flat()) parentsLeft[child]++;
  const depths = nodes.map(() => 0);
  const ready = [...nodes.keys()].filter((node) => parentsLeft[node] === 0);
  for (const node of ready) {
    for (const child of children[node]) {
      depths[child] = Math.max(depths[child], depths[node] + 1);
      if (--parentsLeft[child] === 0) ready.push(child);
    }
  }
  return depths;
}
