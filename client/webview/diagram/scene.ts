import type { Diagram, DiagramTarget } from '../../../server/src/protocol/diagram.js';
import type { Box } from './box.js';
import { inSight, isInner, type OpenNodes } from './folding.js';
import { arrange } from './layered-layout.js';
import type { Branch, Path } from './path.js';

export const SHAPE_HEIGHT = 32;
export const CHARACTER_WIDTH = 8.4;
const LAYER_HEIGHT = 68;
const ROOT_HEIGHT = 52;
const MARGIN = 24;
const LONGEST_NODE_LABEL = 10;
const LONGEST_ROOT_LABEL = 28;

export interface Shape extends Box {
  /** A bend is where an edge passes a rank without stopping. */
  readonly kind: 'root' | 'node' | 'folded' | 'terminal' | 'bend';
  readonly label: string;
  /** The label in full. */
  readonly name: string;
  readonly target: DiagramTarget;
  readonly layer: number;
  readonly y: number;
  lit: boolean;
}

/** A piece of an edge, from one layer to the next. */
export interface Segment {
  readonly from: Shape;
  readonly to: Shape;
  readonly branch: Branch | 'root';
  /** On the first piece of an edge that has one. */
  readonly weight?: string;
  lit: boolean;
}

/** A diagram with a place for everything, ready to be drawn. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly ranks: readonly { readonly variable: string; readonly y: number; readonly branch?: Branch }[];
  readonly shapes: readonly Shape[];
  readonly segments: readonly Segment[];
}

/** Roots on top, then one layer for each variable in sight, then the terminals. */
export function sceneOf(diagram: Diagram, open: OpenNodes, path: Path): Scene {
  const targets = [...inSight(diagram, open).keys()];
  const nodes = targets.filter(isInner);
  const ranks = [...new Set(nodes.map((node) => diagram.nodes[node].rank))].sort((a, b) => a - b);
  const graph = new SceneGraph(path);
  const roots = diagram.roots.map(({ name, target }) => graph.add('root', name, target, 0));
  for (const node of nodes) {
    const { rank, branches, label = diagram.variables[rank], value } = diagram.nodes[node];
    const kind = value !== undefined ? 'terminal' : branches && open.has(node) ? 'node' : 'folded';
    graph.add(kind, value ?? label, node, ranks.indexOf(rank) + 1);
  }
  for (const value of [false, true]) {
    if (targets.includes(value)) graph.add('terminal', value ? '1' : '0', value, ranks.length + 1);
  }

  roots.forEach((root, i) => graph.connect(root, root.target, 'root', root.lit, diagram.roots[i].weight));
  for (const node of nodes) {
    const { rank, branches, weights } = diagram.nodes[node];
    if (!branches || !open.has(node)) continue;
    const from = graph.shapeOf(node);
    for (const branch of ['low', 'high'] as const) {
      graph.connect(from, branches[branch], branch, from.lit && path.branches[rank] === branch, weights?.[branch]);
    }
  }

  const width = arrange(graph.layers) + 2 * MARGIN;
  const shapes = graph.layers.flat();
  for (const shape of shapes) shape.x += MARGIN;
  return {
    width,
    height: yOf(graph.layers.length - 1) + SHAPE_HEIGHT / 2 + MARGIN,
    ranks: ranks.map((rank, i) => ({ variable: diagram.variables[rank], y: yOf(i + 1), branch: path.branches[rank] })),
    shapes,
    segments: graph.segments,
  };
}

class SceneGraph {
  readonly layers: Shape[][] = [];
  readonly segments: Segment[] = [];
  private readonly shapes = new Map<DiagramTarget, Shape>();
  /** The segment that leaves each bend. */
  private readonly lanes = new Map<string, Segment>();

  constructor(private readonly path: Path) {}

  add(kind: Shape['kind'], name: string, target: DiagramTarget, layer: number): Shape {
    const label = kind === 'root' ? keepStart(name, LONGEST_ROOT_LABEL) : keepEnd(name, LONGEST_NODE_LABEL);
    const width = kind === 'bend' ? 0 : Math.max(SHAPE_HEIGHT, label.length * CHARACTER_WIDTH + 14);
    const lit = this.path.visited.has(target);
    const shape: Shape = { kind, label, name, target, layer, lit, width, x: 0, y: yOf(layer), above: [], below: [] };
    (this.layers[layer] ??= []).push(shape);
    if (kind !== 'root' && kind !== 'bend') this.shapes.set(target, shape);
    return shape;
  }

  shapeOf(target: DiagramTarget): Shape {
    return this.shapes.get(target) as Shape;
  }

  /** Long edges of one style to one target share a lane. Otherwise those to the terminals would bury the picture. */
  connect(start: Shape, target: DiagramTarget, branch: Segment['branch'], lit: boolean, weight?: string): void {
    const end = this.shapeOf(target);
    const laneAt = (layer: number): string => `${String(target)} ${branch} ${layer}`;
    for (let from = start; from !== end;) {
      let segment = from === start ? undefined : this.lanes.get(laneAt(from.layer));
      if (!segment) {
        const layer = from.layer + 1;
        const to =
          layer === end.layer ? end : (this.lanes.get(laneAt(layer))?.from ?? this.add('bend', '', target, layer));
        segment = { from, to, branch, lit, weight: from === start ? weight : undefined };
        this.segments.push(segment);
        from.below.push(to);
        to.above.push(from);
        if (from !== start) this.lanes.set(laneAt(from.layer), segment);
      }
      segment.lit ||= lit;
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
