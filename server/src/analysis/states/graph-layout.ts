import type { Graph } from '@viz-js/viz';
import { ARROW_TYPE, type Point, type StatePicture } from '../../protocol/state-graph.js';

const POINTS_PER_INCH = 72;
/** Room for what is pinned to the outside of a state. */
const MARGIN = 16;
/** The space that the preview usually has for a picture. */
const PANEL = { width: 560, height: 420 };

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

/** Downwards or to the right, whichever can be shown larger. The same sketch always gets the same layout. */
export async function layOut(sketch: Sketch): Promise<Layout> {
  const key = JSON.stringify(sketch);
  if (last?.key === key) return last.layout;
  const graphviz = await (await import('@viz-js/viz')).instance();
  const [down, across] = ['TB', 'LR'].map((direction) =>
    layoutOf(JSON.parse(graphviz.renderString(graphOf(sketch, direction), { format: 'json0' })) as GraphvizOutput),
  );
  const scaleOf = ({ width, height }: Size): number => Math.min(PANEL.width / width, PANEL.height / height);
  last = { key, layout: scaleOf(across) > scaleOf(down) ? across : down };
  return last.layout;
}

function graphOf({ shape, boxes, arrows }: Sketch, rankdir: string): Graph {
  const states = boxes.map(({ width, height }, state) => ({
    name: String(state),
    attributes: { shape, width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
  }));
  const starts = arrows
    .filter(({ from }) => from === undefined)
    .map(({ to }) => ({ name: `start ${to}`, attributes: { shape: 'point', width: 0.01 } }));
  const edges = arrows.map(({ from, to, label }, id) => ({
    tail: from === undefined ? `start ${to}` : String(from),
    head: String(to),
    attributes: {
      id,
      ...(from === undefined && { weight: 100 }),
      ...(label && { label: `${'x'.repeat(label.width + 1)}\\n`.repeat(label.height) }),
    },
  }));
  return {
    graphAttributes: { rankdir, nodesep: 0.35, ranksep: 0.4, nslimit: 8 },
    nodeAttributes: { label: '', fixedsize: true },
    edgeAttributes: { fontname: 'Courier', fontsize: ARROW_TYPE.character / 0.6, arrowsize: 0.9 },
    nodes: [...starts, ...states],
    edges,
  };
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
        return { curve, tip, label: lp === undefined ? undefined : pointAt(lp) };
      }),
  };
}
