import { svg } from '../dom.js';
import type { Marking } from './marking.js';
import { CHARACTER_WIDTH, SHAPE_HEIGHT, keepEnd, type Scene, type Segment, type Shape } from './scene.js';

const LONGEST_RANK_LABEL = 20;
const LONGEST_WEIGHT = 11;
const RADIUS = SHAPE_HEIGHT / 2;
/** How far the two edges of a node part where both lead to the same child. */
const BOW = 20;

/** The picture itself. Each inner node's element has its index as `data-node`, and folded ones are buttons. */
export function drawScene(scene: Scene, marking: Marking): SVGSVGElement {
  const marked = scene.segments.map((segment) => ({ segment, marks: classesAlong(segment, marking) }));
  const isOnTop = (marks: string): number => Number(marks !== '' && marks !== 'faded');
  return svg('svg', { class: 'picture', viewBox: `0 0 ${scene.width} ${scene.height}` }, [
    ...scene.ranks.map(({ y }) => svg('line', { class: 'rank', x1: 0, x2: scene.width, y1: y, y2: y })),
    ...marked.sort((a, b) => isOnTop(a.marks) - isOnTop(b.marks)).flatMap((it) => drawSegment(it.segment, it.marks)),
    ...scene.segments.map((segment) => drawWeight(segment)),
    ...scene.shapes.filter((shape) => shape.kind !== 'bend').map((shape) => drawShape(shape, marking)),
  ]);
}

/** The variables. They stay in sight while the picture scrolls sideways. */
export function drawRankLabels(scene: Scene, marking: Marking): SVGSVGElement {
  const labels = scene.ranks.map((row) => ({
    ...row,
    name: keepEnd(row.variable, LONGEST_RANK_LABEL),
    note: marking.rank?.(row.rank) ?? '',
  }));
  const width = 8 + CHARACTER_WIDTH * Math.max(0, ...labels.map(({ name, note }) => name.length + note.length));
  return svg(
    'svg',
    { class: 'rank-labels', viewBox: `0 0 ${width} ${scene.height}` },
    labels.map(({ rank, variable, y, name, note }) =>
      svg('text', { x: width - 4, y, 'data-rank': rank }, [
        svg('title', {}, [variable]),
        name,
        svg('tspan', {}, [note]),
      ]),
    ),
  );
}

/** A lane has the classes of all its edges, but fades only if they all do. */
export function classesAlong({ edges }: Segment, marking: Marking): string {
  const each = edges.map((edge) => marking.edge?.(edge)?.class?.split(' ') ?? []);
  const all = new Set(each.flat());
  if (!each.every((names) => names.includes('faded'))) all.delete('faded');
  return [...all].join(' ');
}

function drawShape({ kind, label, name, target, x, y, drawnWidth }: Shape, marking: Marking): SVGElement {
  const mark = kind === 'root' ? undefined : marking.node?.(target);
  const folded = kind === 'folded';
  const group = svg('g', {
    class: `${kind} ${mark?.class ?? ''}`,
    'data-node': kind !== 'root' && typeof target === 'number' ? target : undefined,
    ...(folded && { role: 'button', tabindex: 0, 'aria-label': `Unfold ${name}` }),
  });
  const corner = kind === 'terminal' || kind === 'root' ? 3 : RADIUS;
  group.append(svg('title', {}, [mark?.title ?? name]));
  if (folded)
    group.append(
      svg('path', { class: 'more', d: `M0 0 l-18 ${RADIUS + 20} h36 z` }),
      svg('text', { y: RADIUS + 10 }, ['+']),
    );
  group.append(
    svg('rect', { x: -drawnWidth / 2, y: -RADIUS, width: drawnWidth, height: SHAPE_HEIGHT, rx: corner }),
    svg('text', {}, [label]),
  );
  const caption = mark?.caption && svg('text', { class: 'caption', x: drawnWidth / 2 + 3, y: -6 }, [mark.caption]);
  return svg('g', { transform: `translate(${x} ${y})` }, [group, caption]);
}

/** The two edges of a node may run side by side, so each has its weight on a side of its own. */
function drawWeight(segment: Segment): SVGElement | undefined {
  const { from, to, edges, weight } = segment;
  if (weight === undefined) return undefined;
  const { branch } = edges[0];
  const x = (from.x + to.x) / 2 + 0.75 * bowOf(segment) + (branch === 'low' ? -4 : 4);
  return svg('text', { class: `weight ${branch}-weight`, x, y: (from.y + to.y) / 2 }, [
    svg('title', {}, [weight]),
    keepEnd(weight, LONGEST_WEIGHT),
  ]);
}

/** Runs from centre to centre, behind the shapes: straight between two of them, and upright through a bend. */
function drawSegment(segment: Segment, marks: string): SVGElement[] {
  const { from, to, edges, negates } = segment;
  const bow = bowOf(segment);
  const [first, second] = [from, to].map(({ kind, x, y }) => ({
    x: x + bow,
    y: bow !== 0 || kind === 'bend' || kind === 'root' ? (from.y + to.y) / 2 : y,
  }));
  const d = `M${from.x} ${from.y} C${first.x} ${first.y} ${second.x} ${second.y} ${to.x} ${to.y}`;
  const line = svg('path', { class: `edge ${edges[0].branch}-edge ${marks}`, d });
  if (!negates) return [line];
  const halfway = (axis: 'x' | 'y'): number => (from[axis] + 3 * first[axis] + 3 * second[axis] + to[axis]) / 8;
  return [line, svg('circle', { class: `negation ${marks}`, cx: halfway('x'), cy: halfway('y'), r: 5 })];
}

function bowOf({ from, edges }: Segment): number {
  const [low, high] = from.below;
  return low !== high ? 0 : edges[0].branch === 'low' ? -BOW : BOW;
}
