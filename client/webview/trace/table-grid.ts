import { html } from '../dom.js';
import { indicesOf, type IndexRange } from '../widgets/index-range.js';
import { valueBox } from '../widgets/values.js';
import {
  atStep,
  cellWidth,
  corner,
  inLoop,
  isMarked,
  nameLength,
  namesWidth,
  signalHead,
  type RunGrid,
  type RunScene,
} from './run-grid.js';
import { changesAt, type Signal } from './signals.js';

/** So many variables fit side by side in a panel. */
const FEW_VARIABLES = 5;
const ROW_HEIGHT = 26;
/** The sign of the loop after a step's number, or the mark before a value. */
const SIGN_LENGTH = 2;

/** A panel is tall and narrow, so whichever there are more of, steps or variables, run down it. */
export function tableGrid(scene: RunScene, variableCount: number): RunGrid {
  const { signals, length } = scene;
  const numberLength = Math.max(3, String(length).length) + SIGN_LENGTH;
  if (variableCount <= Math.max(FEW_VARIABLES, length)) {
    const within = ({ first, end }: IndexRange): Signal[] => signals.slice(first, end);
    return {
      axis: 'down',
      stepSize: ROW_HEIGHT,
      rowHeight: ROW_HEIGHT,
      rowCount: length,
      headWidth: cellWidth(scene, numberLength),
      columnWidths: signals.map((signal) =>
        cellWidth(scene, Math.max(nameLength(signal), signal.widest + SIGN_LENGTH)),
      ),
      head: (columns) => [corner(scene), ...within(columns).map((signal) => signalHead(signal, 'col'))],
      row: (step, columns) => [stepHead(scene, step, 'row'), ...within(columns).map((of) => cell(scene, of, step))],
    };
  }
  const stepSize = cellWidth(
    scene,
    signals.reduce((most, { widest }) => Math.max(most, widest + 1), numberLength),
  );
  return {
    axis: 'across',
    stepSize,
    rowHeight: ROW_HEIGHT,
    rowCount: signals.length,
    headWidth: namesWidth(scene),
    columnWidths: Array.from({ length }, () => stepSize),
    head: (steps) => [corner(scene), ...indicesOf(steps).map((step) => stepHead(scene, step, 'col'))],
    row: (i, steps) => [
      signalHead(signals[i], 'row'),
      ...indicesOf(steps).map((step) => cell(scene, signals[i], step)),
    ],
  };
}

function stepHead(scene: RunScene, step: number, scope: 'row' | 'col'): HTMLElement {
  const [first, last] = [step === scene.loop, inLoop(scene, step) && step === scene.length - 1];
  const title = last ? 'The loop ends here' : first ? 'The loop starts here' : undefined;
  const attributes = atStep(scene, step, { step: true, 'loop-start': first, 'loop-end': last });
  return html('th', { scope, title, ...attributes }, [String(step + 1)]);
}

function cell(scene: RunScene, signal: Signal, step: number): HTMLElement {
  const flags = { changed: changesAt(signal, step), deciding: isMarked(scene, signal, step) };
  return html('td', atStep(scene, step, { initial: step === 0 }), [valueBox([signal.values[step]], flags)]);
}
