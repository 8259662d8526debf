import { classes, svg } from '../dom.js';
import { CHARACTER_WIDTH, SHAPE_HEIGHT, keepEnd, type Scene, type Segment, type Shape } from './scene.js';

const LONGEST_RANK_LABEL = 20;
const LONGEST_WEIGHT = 11;
const RADIUS = SHAPE_HEIGHT / 2;

/** The picture itself. Folded nodes are buttons, and carry their index as `data-node`. */
export function drawScene(scene: Scene): SVGSVGElement {
  const litLast = scene.segments.toSorted((a, b) => Number(a.lit) - Number(b.lit));
  return svg('svg', { class: 'picture', viewBox: `0 0 ${scene.width} ${scene.height}`, 'aria-label': 'The BDD' }, [
    ...scene.ranks.map(({ y }) => svg('line', { class: 'rank', x1: 0, x2: scene.width, y1: y, y2: y })),
    ...litLast.map(drawSegment),
    ...scene.segments.flatMap(drawWeight),
    ...scene.shapes.filter((shape) => shape.kind !== 'bend').map(drawShape),
  ]);
}

/** The variables, each with its value on the lit path. They stay in sight while the picture scrolls sideways. */
export function drawRankLabels(scene: Scene): SVGSVGElement {
  const labels = scene.ranks.map(({ variable, y, branch }) => {
    const value = branch ? ` = ${branch === 'high' ? 1 : 0}` : '';
    return { variable, y, name: keepEnd(variable, LONGEST_RANK_LABEL), value };
  });
  const width = 8 + CHARACTER_WIDTH * Math.max(0, ...labels.map(({ name, value }) => name.length + value.length));
  return svg(
    'svg',
    { class: 'rank-labels', viewBox: `0 0 ${width} ${scene.height}` },
    labels.map(({ variable, y, name, value }) =>
      svg('text', { x: width - 4, y }, [svg('title', {}, [variable]), name, svg('tspan', {}, [value])]),
    ),
  );
}

function drawShape({ kind, label, name, target, x, y, width, lit }: Shape): SVGElement {
  const folded = kind === 'folded';
  const control = folded ? { 'data-node': String(target), role: 'button', tabindex: 0 } : {};
  const corner = kind === 'terminal' || kind === 'root' ? 3 : RADIUS;
  return svg('g', { class: classes({ [kind]: true, lit }), transform: `translate(${x} ${y})`, ...control }, [
    svg('title', {}, [folded ? `Unfold ${name}` : name]),
    folded ? svg('path', { class: 'more', d: `M0 0 l-18 ${RADIUS + 20} h36 z` }) : undefined,
    folded ? svg('text', { class: 'plus', y: RADIUS + 10 }, ['+']) : undefined,
    svg('rect', { x: -width / 2, y: -RADIUS, width, height: SHAPE_HEIGHT, rx: corner }),
    svg('text', {}, [label]),
  ]);
}

/** The two edges of a node may run side by side, so each has its weight on a side of its own. */
function drawWeight({ from, to, branch, weight }: Segment): SVGElement[] {
  if (weight === undefined) return [];
  const place = { x: (from.x + to.x) / 2 + (branch === 'low' ? -4 : 4), y: (from.y + to.y) / 2 };
  return [
    svg('text', { class: `weight ${branch}-weight`, ...place }, [
      svg('title', {}, [weight]),
      keepEnd(weight, LONGEST_WEIGHT),
    ]),
  ];
}

/** Runs from centre to centre, behind the shapes: straight between two of them, and upright through a bend. */
function drawSegment({ from, to, branch, lit }: Segment): SVGElement {
  const middle = (from.y + to.y) / 2;
  const handle = (end: Shape): string => `${end.x} ${end.kind === 'bend' || end.kind === 'root' ? middle : end.y}`;
  const d = `M${from.x} ${from.y} C${handle(from)} ${handle(to)} ${to.x} ${to.y}`;
  return svg('path', { class: classes({ edge: true, [`${branch}-edge`]: true, lit }), d });
}
