import { OPEN_VALUE, type Trace } from '../../../server/src/protocol/result.js';
import { grouped } from '../../../server/src/protocol/wording.js';
import { html, type Child } from '../dom.js';
import { inputTag, valueBox } from './run-grid.js';

/** The signs that this run has. */
export function legendOf({ states, inputs, inputVariables, loop }: Trace, hasMarks: boolean): HTMLElement[] {
  const hasOpen = [states, inputs].some((rows) => rows.some((row) => row.includes(OPEN_VALUE)));
  const keys: [isUsed: boolean, sample: Child, meaning: string][] = [
    [
      loop !== undefined,
      html('b', { class: 'loop-sign' }, ['↺']),
      `after ${grouped(states.length)}, back to ${grouped((loop ?? 0) + 1)} for ever`,
    ],
    [states.length > 1, valueBox(['changed'], { changed: true }), ''],
    [hasMarks, valueBox(['decides'], { deciding: true }), ''],
    [inputVariables.length > 0, inputTag(), 'input on leaving'],
    [hasOpen, html('b', {}, [OPEN_VALUE]), 'left open'],
  ];
  return keys.flatMap(([isUsed, sample, meaning]) => (isUsed ? [html('span', {}, [sample, ` ${meaning}`])] : []));
}
