import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import type { Box } from './box.js';
import { inSight, isInner, type OpenNodes } from './folding.js';
import { arrange } from './layered-layout.js';
import type { Edge, Marking } from './marking.js';

export const SHAPE_HEIGHT = 32;
export const CHARACTER_WIDTH = 8.4;
const CAPTION_CHARACTER_WIDTH = 7.8;
/** A caption of this width fits in the gap between two shapes, and in the margin. */
const CAPTION_GAP = 24;
const LAYER_HEIGHT = 68;
const ROOT_HEIGHT = 52;
const MARGIN = 28;
const LONGEST_NODE_LABEL = 10;
const LONGEST_ROOT_LABEL = 28;

export interface Shape extends Box {
  /** A bend is where an edge passes a rank without stopping. */
  readonly kind: 'root' | 'node' | 'folded' | 'terminal' | 'bend';
  readonly label: string;
  /** The label in full. */
  readonly name: string;
  /** `width` also has room for the caption. */
  readonly drawnWidth: number;
  readonly target: DiagramTarget;
  readonly layer: number;
  readonly y: number;
}

/** A piece of an edge, from one layer to the next. */
export interface Segment extends Ornament {
  readonly from: Shape;
  readonly to: Shape;
  /** Those that run along it, all of one branch. A piece that does not start at a bend has only one. */
  readonly edges: Edge[];
}

/** What the first piece of an edge may carry. */
interface Ornament {
  readonly weight?: string;
  readonly negates?: boolean;
}

/** A diagram with a place for everything, ready to be drawn. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly ranks: readonly { readonly rank: number; readonly variable: string; readonly y: number }[];
  readonly shapes: readonly Shape[];
  readonly segments: readonly Segment[];
}

export interface SceneOptions {
  /** Draws only what the roots reach through these nodes, and the others in sight as folded. */
  readonly open?: OpenNodes;
  /** In characters. A longer label is cut, and shown whole as a tooltip. */
  readonly longestLabel?: number;
}

/**
 * Roots on top, then one layer for each variable in sight, then the terminals. The diagram need not be reduced, but
 * its edges must lead to later ranks. A node with a `value` and the rank `variables.length` is a terminal.
 */
export function sceneOf(diagram: Diagram, marking: Marking, { open, longestLabel }: SceneOptions = {}): Scene {
  const targets = open ? [...inSight(diagram, open).keys()] : everyTarget(diagram);
  const nodes = targets.filter(isInner);
  const isOpen = (node: number): boolean => !open || open.has(node);
  const ranks = [...new Set(nodes.map((node) => diagram.nodes[node].rank))]
    .filter((rank) => rank < diagram.variables.length)
    .sort((a, b) => a - b);
  const layers = new Map(ranks.map((rank, i) => [rank, i + 1]));
  const graph = new SceneGraph(marking, longestLabel ?? LONGEST_NODE_LABEL);
  const roots = diagram.roots.map(({ name, target }) => graph.add('root', name, target, 0));
  for (const node of nodes) {
    const { rank, branches, label = diagram.variables[rank], value } = diagram.nodes[node];
    const kind = value !== undefined ? 'terminal' : branches && isOpen(node) ? 'node' : 'folded';
    graph.add(kind, value ?? label, node, layers.get(rank) ?? ranks.length + 1);
  }
  for (const value of [false, true]) {
    if (targets.includes(value)) graph.add('terminal', value ? '1' : '0', value, ranks.length + 1);
  }

  roots.forEach((root, from) => graph.connect(root, root.target, { from, branch: 'root' }, diagram.roots[from]));
  for (const from of nodes) {
    const { branches, weights, negatesLow } = diagram.nodes[from];
    if (!branches || !isOpen(from)) continue;
    for (const branch of ['low', 'high'] as const)
      graph.connect(
        graph.shapeOf(from),
        branches[branch],
        { from, branch },
        { weight: weights?.[branch], negates: negatesLow && branch === 'low' },
      );
  }

  const width = arrange(graph.layers) + 2 * MARGIN;
  const shapes = graph.layers.flat();
  for (const shape of shapes) shape.x += MARGIN;
  return {
    width,
    height: yOf(graph.layers.length - 1) + SHAPE_HEIGHT / 2 + MARGIN,
    ranks: ranks.map((rank, i) => ({ rank, variable: diagram.variables[rank], y: yOf(i + 1) })),
    shapes,
    segments: graph.segments,
  };
}

/** Depth first, low before high, which is the order in which a tree has no crossings. */
function everyTarget({ roots, nodes }: Diagram): DiagramTarget[] {
  const topFirst = [...nodes.keys()].sort((a, b) => nodes[a].rank - nodes[b].rank);
  const waiting = [...roots.map(({ target }) => target), ...topFirst].reverse();
  const found = new Set<DiagramTarget>();
  for (let target = waiting.pop(); target !== undefined; target = waiting.pop()) {
    const branches = isInner(target) && !found.has(target) && nodes[target].branches;
    if (branches) waiting.push(branches.high, branches.low);
    found.add(target);
  }
  return [...found];
}

class SceneGraph {
  readonly layers: Shape[][] = [[]];
  readonly segments: Segment[] = [];
  private readonly shapes = new Map<DiagramTarget, Shape>();
  /** The segment that leaves each bend. */
  private readonly lanes = new Map<string, Segment>();

  constructor(
    private readonly marking: Marking,
    private readonly longestLabel: number,
  ) {}

  add(kind: Shape['kind'], name: string, target: DiagramTarget, layer: number): Shape {
    const isTarget = kind !== 'root' && kind !== 'bend';
    const label = kind === 'root' ? keepStart(name, LONGEST_ROOT_LABEL) : keepEnd(name, this.longestLabel);
    const drawnWidth = kind === 'bend' ? 0 : Math.max(SHAPE_HEIGHT, label.length * CHARACTER_WIDTH + 14);
    const caption = (isTarget && this.marking.node?.(target)?.caption) || '';
    const width = drawnWidth + 2 * Math.max(0, caption.length * CAPTION_CHARACTER_WIDTH - CAPTION_GAP);
    const shape = { kind, label, name, target, layer, drawnWidth, width, x: 0, y: yOf(layer), above: [], below: [] };
    (this.layers[layer] ??= []).push(shape);
    if (isTarget) this.shapes.set(target, shape);
    return shape;
  }

  shapeOf(target: DiagramTarget): Shape {
    return this.shapes.get(target) as Shape;
  }

  /** Long edges of one style to one target share a lane. Otherwise those to the terminals would bury the picture. */
  connect(start: Shape, target: DiagramTarget, edge: Edge, { weight, negates }: Ornament): void {
    const end = this.shapeOf(target);
    if (end.layer <= start.layer) throw new RangeError('An edge must lead to a later rank');
    const laneAt = (layer: number): string => `${String(target)} ${edge.branch} ${layer}`;
    for (let from = start; from !== end;) {
      let segment = from === start ? undefined : this.lanes.get(laneAt(from.layer));
      if (!segment) {
        const layer = from.layer + 1;
        const to =
          layer === end.layer ? end : (this.lanes.get(laneAt(layer))?.from ?? this.add('bend', '', target, layer));
        segment = { from, to, edges: [], ...(from === start && { weight, negates }) };
        this.segments.push(segment);
        from.below.push(to);
        to.above.push(from);
        if (from !== start) this.lanes.set(laneAt(from.layer), segment);
      }
      segment.edges.push(edge);
      from = segment.to;
    }
  }
}

function yOf(layer: number): number {
  return layer === 0 ? MARGIN : MARGIN + ROOT_HEIGHT + (layer - 1) * LAYER_HEIGHT;
}

function keepStart(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** Names such as `proc1.state` and `carry[12]` differ most at their ends. */
export function keepEnd(text: string, most: number): string {
  return text.length > most ? `…${text.slice(1 - most)}` : text;
}
