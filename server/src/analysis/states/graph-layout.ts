import type { Attributes, Edge, Graph } from '@viz-js/viz';
import { ARROW_TYPE, type Point, type StatePicture } from '../../protocol/state-graph.js';

const POINTS_PER_INCH = 72;
/** Room for what is pinned to the outside of a state. */
const MARGIN = 16;
/** The space that the preview usually has for a picture. */
const PANEL = { width: 620, height: 480 };
/** A picture that fits the panel at this scale gains nothing by being smaller. */
const LARGE_ENOUGH = 1;

interface Style {
  readonly attributes: Attributes;
  /** How well it reads, at the same scale. */
  readonly appeal: number;
}

const LAYERS: readonly Style[] = ['TB', 'LR'].map((rankdir) => ({
  attributes: { layout: 'dot', rankdir, nodesep: 0.3, ranksep: 0.4, nslimit: 8 },
  appeal: 1,
}));
/** Folds a long ring into far less room. It ignores labels, so `sep` leaves room beside each state for that of a loop. */
const SPRINGS: Style = {
  attributes: { layout: 'neato', overlap: 'vpsc', sep: '+46,20', esep: '+6', splines: true },
  appeal: 0.8,
};

/** Leaves gaps for the arrows that are added afterwards. */
const ROOMY = { nodesep: 0.7, ranksep: 0.45 };
/** Leads arrows round states that have their places. */
const ROUTING = { layout: 'nop', splines: true, esep: '+8' };

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A graph with nothing but sizes, so no name from a user's file reaches Graphviz. */
export interface Sketch {
  readonly shape: StatePicture['shape'];
  readonly boxes: readonly Size[];
  readonly arrows: readonly SketchedArrow[];
}

interface SketchedArrow {
  readonly from?: number;
  readonly to: number;
  /** In characters and lines. */
  readonly label?: Size;
  /** It has no say in where the states go. */
  readonly isMinor?: boolean;
}

/** Its lists go with those of the sketch. */
export interface Layout extends Size {
  readonly centres: readonly Point[];
  readonly routes: readonly { readonly curve: Point[]; readonly tip: Point; readonly label?: Point }[];
}

/** The part of Graphviz's `json0` that is read. */
interface GraphvizOutput {
  readonly bb: string;
  readonly objects?: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id: string; readonly pos: string; readonly lp?: string }[];
}

/** An edit to a property makes a new model with the same graph. */
let last: { readonly key: string; readonly layout: Layout } | undefined;

/** In the style that can be shown largest. The same sketch always gets the same layout. */
export async function layOut(sketch: Sketch): Promise<Layout> {
  const key = JSON.stringify(sketch);
  if (last?.key === key) return last.layout;
  const graphviz = await (await import('@viz-js/viz')).instance();
  const render = (graph: Graph): GraphvizOutput =>
    JSON.parse(graphviz.renderString(graph, { format: 'json0' })) as GraphvizOutput;
  const major = { ...sketch, arrows: sketch.arrows.filter(({ isMinor }) => !isMinor) };
  const hasMinor = major.arrows.length < sketch.arrows.length;
  const candidates = (hasMinor || hasOpposites(sketch) ? LAYERS : [...LAYERS, SPRINGS]).map(
    ({ attributes, appeal }) => {
      const output = render(graphOf(major, hasMinor ? { ...attributes, ...ROOMY } : attributes));
      const { width, height } = layoutOf(output);
      return { output, merit: appeal * Math.min(LARGE_ENOUGH, PANEL.width / width, PANEL.height / height) };
    },
  );
  const { output } = candidates.reduce((best, other) => (other.merit > best.merit ? other : best));
  last = { key, layout: layoutOf(hasMinor ? render(placed(graphOf(sketch, ROUTING), output)) : output) };
  return last.layout;
}

function graphOf({ shape, boxes, arrows }: Sketch, graphAttributes: Attributes): Graph {
  const states = boxes.map(({ width, height }, state) => ({
    name: String(state),
    attributes: { shape, width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
  }));
  const starts = arrows
    .filter(({ from }) => from === undefined)
    .map(({ to }) => ({ name: `start ${to}`, attributes: { shape: 'point', width: 0.01 } }));
  const layers = layersOf(arrows);
  const edges = arrows.map(({ from, to, label }, id): Edge => {
    if (from === undefined) return { tail: `start ${to}`, head: String(to), attributes: { id, weight: 20, len: 0.7 } };
    // Left to break the cycles itself, Graphviz strings the states out along one path.
    const isReversed = (layers[from] - layers[to] || from - to) > 0;
    const [tail, head] = (isReversed ? [to, from] : [from, to]).map(String);
    const text = label && { label: `${'x'.repeat(label.width + 1)}\\n`.repeat(label.height) };
    return { tail, head, attributes: { id, len: 1.5, dir: isReversed ? 'back' : 'forward', ...text } };
  });
  return {
    graphAttributes,
    nodeAttributes: { label: '', fixedsize: true },
    edgeAttributes: { fontname: 'Courier', fontsize: ARROW_TYPE.character / 0.6, arrowsize: 0.9 },
    nodes: [...starts, ...states],
    edges,
  };
}

function placed(graph: Graph, { objects = [] }: GraphvizOutput): Graph {
  const places = objects.map(({ name, pos }) => ({ name, attributes: { pos } }));
  return { ...graph, nodes: [...(graph.nodes ?? []), ...places] };
}

/** The distance of each state from the first initial one that leads to it, or else from the first state that does. */
export function layersOf(arrows: readonly SketchedArrow[]): number[] {
  const layers: (number | undefined)[] = [];
  for (const root of arrows.map(({ from, to }) => from ?? to)) {
    if (layers[root] !== undefined) continue;
    layers[root] = 0;
    const queue = [root];
    for (const state of queue) {
      for (const { to } of arrows.filter(({ from, to }) => from === state && layers[to] === undefined)) {
        layers[to] = (layers[state] ?? 0) + 1;
        queue.push(to);
      }
    }
  }
  return Array.from(layers, (layer) => layer ?? 0);
}

/** Springs would lay two such arrows on top of each other. */
function hasOpposites({ arrows }: Sketch): boolean {
  return arrows.some((a) => a.from !== a.to && arrows.some((b) => b.from === a.to && b.to === a.from));
}

/** Graphviz measures upwards from the bottom. */
function layoutOf({ bb, objects = [], edges = [] }: GraphvizOutput): Layout {
  const [left, bottom, right, top] = bb.split(',').map(Number);
  const pointAt = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return { x: MARGIN + x - left, y: MARGIN + top - y };
  };
  const states = objects.filter(({ name }) => !name.startsWith('start'));
  return {
    width: right - left + 2 * MARGIN,
    height: top - bottom + 2 * MARGIN,
    centres: states.toSorted((a, b) => Number(a.name) - Number(b.name)).map(({ pos }) => pointAt(pos)),
    routes: edges
      .toSorted((a, b) => Number(a.id) - Number(b.id))
      .map(({ pos, lp }) => {
        const [tip, ...curve] = pos.split(' ').map(pointAt);
        if (pos.startsWith('s')) curve.reverse();
        return { curve, tip, label: lp === undefined ? undefined : pointAt(lp) };
      }),
  };
}
