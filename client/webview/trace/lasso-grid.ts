import { html, svg } from '../dom.js';
import { inputTag, valueBox } from '../widgets/values.js';
import { atStep, corner, inLoop, isMarked, type RunGrid, type RunScene } from './run-grid.js';
import { changesAt, isKnown, type Signal } from './signals.js';

const ROW_HEIGHT = 46;
const [NODE_TOP, NODE_HEIGHT] = [3, 22];
const [BACK_EDGE, NODE_LEFT, BEND] = [8, 32, 8];
const LEAST_WIDTH = 200;
/** The one column, and the room that the table has left. */
const TO_THE_EDGE = 2;
/** On one line. Its tooltip has them all. */
const MOST_VALUES = 20;
/** The characters that ` = ` and the gap to the next value take. */
const LABEL_PADDING = 5;

/** The run as a chain of states, each with what changes on entering it, and the edge that closes its loop. */
export function lassoGrid(scene: RunScene): RunGrid {
  const nodeWidth = Math.max(NODE_HEIGHT, Math.ceil((String(scene.length).length + 1.5) * scene.characterWidth));
  const width = NODE_LEFT + nodeWidth + BEND;
  return {
    axis: 'down',
    stepSize: ROW_HEIGHT,
    rowHeight: ROW_HEIGHT,
    rowCount: scene.length,
    headWidth: width,
    columnWidths: [labelsWidth(scene)],
    head: () => [corner(scene), html('th', { class: 'caption', colspan: TO_THE_EDGE }, ['what changes'])],
    row: (step) => [
      html('th', { scope: 'row', ...atStep(scene, step, { strip: true }) }, [
        svg('svg', { width, height: ROW_HEIGHT }, nodeOf(scene, step, nodeWidth)),
      ]),
      html('td', { colspan: TO_THE_EDGE, ...atStep(scene, step, { labels: true }) }, [
        labelOf(scene, step, false),
        labelOf(scene, step, true),
      ]),
    ],
  };
}

/** Room for the first state, which tells every value. */
function labelsWidth({ signals, characterWidth }: RunScene): number {
  const lengths = signals
    .filter(({ isInput }) => !isInput)
    .slice(0, MOST_VALUES)
    .map(({ name, widest }) => name.length + widest + LABEL_PADDING);
  return Math.max(
    LEAST_WIDTH,
    Math.ceil(characterWidth * lengths.reduce((sum, length) => sum + length, LABEL_PADDING)),
  );
}

function nodeOf(scene: RunScene, step: number, width: number): SVGElement[] {
  const [centre, middle, bottom] = [NODE_LEFT + width / 2, NODE_TOP + NODE_HEIGHT / 2, NODE_TOP + NODE_HEIGHT];
  const isLast = step === scene.length - 1;
  const onward = `M${centre} ${bottom}V${ROW_HEIGHT}m-4 -6l4 6l4 -6`;
  const floor = ROW_HEIGHT - BEND;
  const leaves = `M${centre} ${bottom}V${floor - BEND}q0 ${BEND} -${BEND} ${BEND}H${BACK_EDGE + BEND}q-${BEND} 0 -${BEND} -${BEND}`;
  const arrives = `V${middle + BEND}q0 -${BEND} ${BEND} -${BEND}H${NODE_LEFT}m-6 -4l6 4l-6 4`;
  const back = (isLast ? leaves : `M${BACK_EDGE} ${ROW_HEIGHT}`) + (step === scene.loop ? arrives : 'V0');
  return [
    ...(isLast ? [] : [svg('path', { class: 'onward', d: onward })]),
    ...(inLoop(scene, step) ? [svg('path', { class: 'back', d: back })] : []),
    svg('rect', { class: 'state', x: NODE_LEFT, y: NODE_TOP, width, height: NODE_HEIGHT, rx: NODE_HEIGHT / 2 }),
    svg('text', { x: centre, y: middle, 'text-anchor': 'middle', 'dominant-baseline': 'central' }, [String(step + 1)]),
  ];
}

/** Beside a state, the values that are new or that decide. Beside an edge, its inputs. */
function labelOf(scene: RunScene, step: number, ofEdge: boolean): HTMLElement {
  const isNew = ({ values }: Signal): boolean => step === 0 || values[step] !== values[step - 1];
  const decides = (signal: Signal): boolean => isMarked(scene, signal, step);
  const told = scene.signals.filter(
    (signal) =>
      signal.isInput === ofEdge && isKnown(signal.values[step]) && (ofEdge || isNew(signal) || decides(signal)),
  );
  const first = [...told.filter(decides), ...told.filter((signal) => !decides(signal))].slice(0, MOST_VALUES);
  const textOf = ({ name, values }: Signal): string => `${name} = ${values[step] ?? ''}`;
  const boxes = first.map((signal) =>
    valueBox([textOf(signal)], { changed: !ofEdge && changesAt(signal, step), deciding: decides(signal) }),
  );
  if (told.length > first.length) boxes.push(html('i', {}, ['…']));
  const title = told.map(textOf).join('\n');
  if (ofEdge) return html('div', { class: 'edge', title }, boxes.length > 0 ? [inputTag(), ...boxes] : []);
  return html('div', { title }, boxes.length > 0 ? boxes : [html('i', {}, [step > 0 ? 'no change' : ''])]);
}
