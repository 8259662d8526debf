import {
  ARROW_TYPE,
  STATE_TYPE,
  type DrawnArrow,
  type DrawnState,
  type Point,
  type StatePicture,
} from '../../../server/src/protocol/state-graph.js';
import { classes, svg } from '../dom.js';
import { arrowsTaken, positionsOf, type StateMarks } from './marks.js';

const TAG_RADIUS = 9;
const POSITIONS_IN_A_TAG = 3;

/** Each state's element has its index as `data-state`, and each arrow's has that of its source as `data-from`. */
export function drawGraph(picture: StatePicture, marks: StateMarks): SVGSVGElement {
  const { width, height, arrows, states } = picture;
  const lit = new Set(marks.run && arrowsTaken(picture, marks.run));
  const weightOf = (arrow: DrawnArrow): number => (lit.has(arrow) ? 2 : arrow.isMinor ? 0 : 1);
  const faintestFirst = arrows.toSorted((a, b) => weightOf(a) - weightOf(b));
  return svg('svg', { class: 'state-graph', viewBox: `0 0 ${width} ${height}` }, [
    ...faintestFirst.map((arrow) => drawArrow(picture, arrow, lit.has(arrow))),
    ...states.map((_, index) => drawState(picture, index, marks)),
  ]);
}

/** All that the picture says of a state, in words. */
export function describeState({ states, variables, arrows }: StatePicture, index: number): string {
  const { name, lines, notes, values } = states[index];
  const isNamedByValue = values.length === 1 && values[0] === name;
  const content = isNamedByValue ? lines : values.map((value, i) => `${variables[i]} = ${value}`);
  const isInitial = arrows.some(({ from, to }) => from === undefined && to === index);
  const remarks = [...(isInitial ? ['initial'] : []), ...notes];
  const successors = arrows
    .filter(({ from }) => from === index)
    .map(({ to, inputs }) => states[to].name + (inputs === undefined ? '' : ` (${inputs})`));
  return [
    `${name} {${content.join(', ')}}`,
    remarks.length > 0 ? ` (${remarks.join(', ')})` : '',
    successors.length > 0 ? ` → ${successors.join(', ')}` : '',
  ].join('');
}

function drawState(picture: StatePicture, index: number, marks: StateMarks): SVGElement {
  const state = picture.states[index];
  const { name, lines, notes, centre } = state;
  const satisfying = marks.satisfying?.includes(index) ?? false;
  const changed = marks.changed?.includes(index) ?? false;
  const offered = marks.offered?.includes(index) ?? false;
  const present = marks.present === index;
  const positions = marks.run ? positionsOf(marks.run, index) : [];
  const sign = changed ? (satisfying ? '+' : '−') : satisfying ? '✓' : present ? '▶' : undefined;
  const numbers = positions.slice(0, POSITIONS_IN_A_TAG).join(',') + (positions.length > POSITIONS_IN_A_TAG ? '…' : '');
  const description = describeState(picture, index);
  const inWords = [
    description,
    ...(satisfying ? ['satisfies the formula'] : []),
    ...(changed ? ['has just changed'] : []),
    ...(present ? ['the present state'] : []),
    ...(numbers ? [`state ${numbers} of the run`] : []),
  ];
  const [signSpot, numberSpot] = tagSpots(picture, index);
  const rows = [
    { text: name, kind: 'name' },
    ...lines.map((text) => ({ text })),
    ...notes.map((text) => ({ text, kind: 'note' })),
  ];
  return svg(
    'g',
    {
      class: classes({
        state: true,
        satisfying,
        changed,
        present,
        offered,
        noted: notes.length > 0,
        lit: positions.length > 0,
      }),
      transform: `translate(${centre.x} ${centre.y})`,
      'data-state': index,
      tabindex: -1,
      role: offered ? 'button' : 'img',
      'aria-label': inWords.join('; '),
    },
    [
      svg('title', {}, [description]),
      outlineOf(state, picture.shape === 'ellipse'),
      ...stacked(rows, { x: 0, y: 0 }, STATE_TYPE.line),
      sign && drawTag('sign', sign, signSpot),
      numbers ? drawTag('position', numbers, numberSpot) : undefined,
    ],
  );
}

/** Its corners, from its centre: first those where a tag would hide no arrowhead, and of those the upper ones. */
function tagSpots({ states, arrows, shape }: StatePicture, index: number): Point[] {
  const { centre, width, height } = states[index];
  const [x, y] = shape === 'ellipse' ? [width * 0.37 + 3, height * 0.34 + 5] : [width / 2 - 2, height / 2 - 1];
  const heads = arrows.filter(({ to }) => to === index).flatMap(({ curve, tip }) => [curve[curve.length - 1], tip]);
  const clearance = (spot: Point): number =>
    Math.min(
      TAG_RADIUS + 3,
      ...heads.map((head) => Math.hypot(head.x - centre.x - spot.x, head.y - centre.y - spot.y)),
    );
  return [-y, y].flatMap((y) => [x, -x].map((x) => ({ x, y }))).sort((a, b) => clearance(b) - clearance(a));
}

function outlineOf({ width, height }: DrawnState, isRound: boolean): SVGElement {
  return isRound
    ? svg('ellipse', { class: 'outline', rx: width / 2, ry: height / 2 })
    : svg('rect', { class: 'outline', x: -width / 2, y: -height / 2, width, height, rx: 8 });
}

function drawTag(kind: string, text: string, { x, y }: Point): SVGElement {
  const width = 2 * TAG_RADIUS + (text.length - 1) * ARROW_TYPE.character;
  return svg('g', { class: `tag ${kind}` }, [
    svg('rect', { x: x - width / 2, y: y - TAG_RADIUS, width, height: 2 * TAG_RADIUS, rx: TAG_RADIUS }),
    svg('text', { x, y }, [text]),
  ]);
}

function drawArrow(
  { states }: StatePicture,
  { from, to, isMinor = false, inputs, label, curve, tip }: DrawnArrow,
  lit: boolean,
): SVGElement {
  const [start, ...rest] = curve.map(({ x, y }) => `${x},${y}`);
  const base = curve[curve.length - 1];
  const spread = lit ? 0.55 : 0.38;
  const [across, down] = [(base.y - tip.y) * spread, (tip.x - base.x) * spread];
  const head = `${tip.x},${tip.y} ${base.x + across},${base.y + down} ${base.x - across},${base.y - down}`;
  const ends = from === undefined ? `${states[to].name} is initial` : `${states[from].name} → ${states[to].name}`;
  return svg('g', { class: classes({ arrow: true, lit, minor: isMinor }), 'data-from': from, 'aria-hidden': 'true' }, [
    svg('title', {}, [inputs === undefined ? ends : `${ends}: ${inputs}`]),
    svg('path', { d: `M${start} C${rest.join(' ')}` }),
    svg('polygon', { points: head }),
    ...(label
      ? stacked(
          label.lines.map((text) => ({ text })),
          label.centre,
          ARROW_TYPE.line,
        )
      : []),
  ]);
}

function stacked(rows: readonly { text: string; kind?: string }[], { x, y }: Point, pitch: number): SVGElement[] {
  const top = y - ((rows.length - 1) * pitch) / 2;
  return rows.map(({ text, kind }, i) => svg('text', { class: kind, x, y: top + i * pitch }, [text]));
}
