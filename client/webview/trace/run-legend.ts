import { OPEN_VALUE, type Trace } from '../../../server/src/protocol/result.js';
import { grouped } from '../../../server/src/protocol/wording.js';
import { html, type Child } from '../dom.js';
import { inputTag, valueBox } from '../widgets/values.js';

/** The signs that a picture of this run has. */
export function legendOf(
  { states, inputs, inputVariables, loop }: Trace,
  marks: { readonly changed: boolean; readonly deciding: boolean },
): HTMLElement[] {
  const hasOpen = [states, inputs].some((rows) => rows.some((row) => row.includes(OPEN_VALUE)));
  const [first, last] = [grouped((loop ?? 0) + 1), grouped(states.length)];
  const keys: [isUsed: boolean, sample: Child, meaning: string][] = [
    [
      loop !== undefined,
      html('b', { class: 'loop-sign' }, ['↺']),
      first === last ? `state ${last} repeats for ever` : `states ${first} to ${last} repeat for ever`,
    ],
    [marks.changed && states.length > 1, valueBox(['changed'], { changed: true }), ''],
    [marks.deciding, valueBox(['decides'], { deciding: true }), ''],
    [inputVariables.length > 0, inputTag(), 'input, read on leaving the state'],
    [hasOpen, html('b', {}, [OPEN_VALUE]), 'left open'],
  ];
  return keys.flatMap(([isUsed, sample, meaning]) => (isUsed ? [html('span', {}, [sample, ` ${meaning}`])] : []));
}
