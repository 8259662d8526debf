import { OPEN_VALUE } from '../../../server/src/protocol/result.js';
import type { Phrase, WhyRow } from '../../../server/src/protocol/why.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { classes, html, prose } from '../dom.js';
import { link } from '../widgets/controls.js';
import { valueBox } from '../widgets/values.js';

const ROLES = { cause: 'Part of the reason', idle: 'Has no say here' };

export function depthOf({ path }: WhyRow): number {
  return path.split('.').length - 1;
}

/** A subformula with its value, the variables that decide it, and its sentence. */
export function rowContent(row: WhyRow, onJump?: (time: number) => void): HTMLElement {
  const { text, label, definition, value = OPEN_VALUE, truth, role, variables, moreVariables, sentence } = row;
  const deciding = role === 'cause';
  // A true `x = 1` needs no "with x = 1".
  const readings = variables.map(([name, held]) => `${name} = ${held}`).filter((reading) => reading !== text);
  const style = classes({ result: true, true: truth === true, false: truth === false });
  return html('div', { class: 'content' }, [
    html('div', { class: 'line' }, [
      html('span', { class: style, title: role && ROLES[role] }, [valueBox([value], { deciding })]),
      label && html('span', { class: 'label' }, [label]),
      html('span', { class: 'formula', title: text }, [text]),
      definition && html('span', { class: 'definition', title: definition }, [`:= ${definition}`]),
      html('span', { class: 'variables' }, [
        readings.length > 0 ? html('span', { class: 'label' }, ['with']) : undefined,
        ...readings.map((reading) => valueBox([reading], { deciding })),
        moreVariables > 0 ? `and ${grouped(moreVariables)} more` : undefined,
      ]),
      role && html('span', { class: 'spoken' }, [ROLES[role]]),
    ]),
    sentence.length > 0 ? html('p', { class: 'sentence' }, phrases(sentence, onJump)) : undefined,
  ]);
}

export function treeLegend(): HTMLElement {
  return html('p', { class: 'legend' }, [valueBox(['decides'], { deciding: true }), html('i', {}, ['has no say'])]);
}

export function moreButton({ operands, shown }: WhyRow, onClick: () => void): HTMLElement {
  return link(`${counted(operands - shown, 'more operand')}…`, 'Show more of them', onClick);
}

/** A sentence in which each moment is a link. */
export function phrases(sentence: readonly Phrase[], onJump?: (time: number) => void): (Node | string)[] {
  return sentence.flatMap(({ text, time }) =>
    time === undefined ? prose(text) : [link(text, `Go to ${text}`, () => onJump?.(time))],
  );
}
