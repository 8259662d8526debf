import type { Attributes, Graph } from '@viz-js/viz';
import { ARROW_TYPE, type Point, type StatePicture } from '../../protocol/state-graph.js';

const POINTS_PER_INCH = 72;
/** Room for what is pinned to the outside of a state. */
const MARGIN = 16;
/** The space that the preview usually has for a picture. */
const PANEL = { width: 560, height: 420 };

const LARGE_ENOUGH = 1;
/** With more arrows than this, springs take seconds, and the layers are laid out for the arrows that lead onward alone. */
const DENSE = 60;

const LAYERS = { nodesep: 0.3, ranksep: 0.4, nslimit: 8 };
/** Layers read best, and keep labels clear of the arrows. Springs fold a long ring into far less room. */
const STYLES: readonly { engine: string; attributes: Attributes; appeal: number }[] = [
  { engine: 'dot', attributes: { ...LAYERS, rankdir: 'TB' }, appeal: 1 },
  { engine: 'dot', attributes: { ...LAYERS, rankdir: 'LR' }, appeal: 1 },
  { engine: 'neato', attributes: { overlap: 'false', sep: '+18', esep: '+6', splines: true }, appeal: 0.75 },
];

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A graph with nothing but sizes, so no name from a user's file reaches Graphviz. */
export interface Sketch {
  readonly shape: StatePicture['shape'];
  readonly boxes: readonly Size[];
  /** `label` is in characters and lines. */
  readonly arrows: readonly { readonly from?: number; readonly to: number; readonly label?: Size }[];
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
  const styles = STYLES.filter(({ engine }) => engine === 'dot' || sketch.arrows.length <= DENSE);
  const candidates = styles.map(({ engine, attributes, appeal }) => {
    const output = graphviz.renderString(graphOf(sketch, attributes), { engine, format: 'json0' });
    const layout = layoutOf(JSON.parse(output) as GraphvizOutput);
    return { layout, merit: appeal * Math.min(LARGE_ENOUGH, PANEL.width / layout.width, PANEL.height / layout.height) };
  });
  last = { key, layout: candidates.reduce((best, other) => (other.merit > best.merit ? other : best)).layout };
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
  const [layers, isDense] = [layersOf(arrows), arrows.length > DENSE];
  const edges = arrows.map(({ from, to, label }, id) => {
    if (from === undefined) return { tail: `start ${to}`, head: String(to), attributes: { id, weight: 20, len: 0.7 } };
    // Left to break the cycles itself, Graphviz strings the states out along one path.
    const isReversed = !isDense && (layers[from] - layers[to] || from - to) > 0;
    const [tail, head] = (isReversed ? [to, from] : [from, to]).map(String);
    const direction = { dir: isReversed ? 'back' : 'forward', constraint: !isDense || layers[to] > layers[from] };
    const text = label && { label: `${'x'.repeat(label.width + 1)}\\n`.repeat(label.height) };
    return { tail, head, attributes: { id, len: 1.5, ...direction, ...text } };
  });
  return {
    graphAttributes,
    nodeAttributes: { label: '', fixedsize: true },
    edgeAttributes: { fontname: 'Courier', fontsize: ARROW_TYPE.character / 0.6, arrowsize: 0.9 },
    nodes: [...starts, ...states],
    edges,
  };
}

/** Each state lies one layer below the source of the first arrow into it. */
function layersOf(arrows: Sketch['arrows']): number[] {
  const layers: (number | undefined)[] = [];
  for (const { from, to } of arrows) if (from !== undefined) layers[to] ??= (layers[from] ??= 0) + Number(from !== to);
  return Array.from(layers, (layer) => layer ?? 0);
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
