import type { Trace } from '../../../server/src/protocol/result.js';
import { classes, html } from '../dom.js';
import { changesAt, type Signal } from './signals.js';
import type { Grid } from './windowed-table.js';

/** So many variables fit side by side in a panel. */
const FEW_VARIABLES = 5;
const WIDEST_CELL = 40;
const INPUT_TAG = 'in';

type Scope = 'row' | 'col';

/** A panel is tall and narrow, so whichever there are more of, steps or variables, run down it. */
export function traceGrid(trace: Trace, signals: readonly Signal[]): Grid {
  const steps = trace.states.map((_, step) => step);
  const variableCount = trace.stateVariables.length + trace.inputVariables.length;
  const stepWidth = String(steps.length).length + 2;
  const inLoop = (step: number): boolean => trace.loop !== undefined && step >= trace.loop;
  const stepHead = (step: number, scope: Scope): HTMLElement => {
    const [first, last] = [step === trace.loop, inLoop(step) && step === steps.length - 1];
    const title = last ? 'The loop ends here' : first ? 'The loop starts here' : undefined;
    const style = classes({ step: true, loop: inLoop(step), 'loop-start': first, 'loop-end': last });
    return html('th', { scope, class: style, title }, [String(step + 1)]);
  };
  const cell = (signal: Signal, step: number): HTMLElement => {
    const style = classes({ changed: changesAt(signal, step), initial: step === 0, loop: inLoop(step) });
    return html('td', { class: style }, [html('span', {}, [signal.values[step]])]);
  };

  if (variableCount <= Math.max(FEW_VARIABLES, steps.length)) {
    return {
      columnWidths: [stepWidth + 2, ...signals.map((signal) => Math.max(nameWidth(signal), widest(signal.values)))],
      rowCount: steps.length,
      head: () => [corner('state'), ...signals.map((signal) => signalHead(signal, 'col'))],
      row: (step) => [stepHead(step, 'row'), ...signals.map((signal) => cell(signal, step))],
    };
  }
  const valueWidth = (step: number): number => widest(signals.map(({ values }) => values[step]));
  return {
    columnWidths: [
      signals.reduce((most, signal) => Math.max(most, nameWidth(signal)), 'state'.length),
      ...steps.map((step) => Math.max(stepWidth, valueWidth(step))),
    ],
    rowCount: signals.length,
    head: () => [corner('state'), ...steps.map((step) => stepHead(step, 'col'))],
    row: (index) => [signalHead(signals[index], 'row'), ...steps.map((step) => cell(signals[index], step))],
  };
}

export function inputTag(): HTMLElement {
  return html('span', { class: 'tag' }, [INPUT_TAG]);
}

function corner(label: string): HTMLElement {
  return html('th', { class: 'corner' }, [label]);
}

function signalHead({ name, isInput }: Signal, scope: Scope): HTMLElement {
  return html('th', { scope, title: name }, [isInput ? inputTag() : undefined, name]);
}

function nameWidth({ name, isInput }: Signal): number {
  return Math.min(WIDEST_CELL, name.length) + (isInput ? INPUT_TAG.length + 2 : 0);
}

function widest(values: Signal['values']): number {
  return values.reduce((most, value) => Math.max(most, value?.length ?? 0), 0);
}
