import { expect, test } from 'vitest';
import { isStateMessage } from '../../client/webview/validation.js';
import { isPanelMessage } from '../../server/src/protocol/editor-preview.js';
import { comparator } from './diagrams.js';

const preview = { title: 'equal', remarks: [], diagram: comparator(1) };
const showing = (fields) => ({ type: 'state', state: { preview: { ...preview, ...fields } } });

test('the page takes a state, even an empty one', () => {
  expect(isStateMessage(showing({}))).toBe(true);
  expect(isStateMessage({ type: 'state', state: {} })).toBe(true);
});

test.each([
  null,
  'state',
  { type: 'state' },
  showing({ title: 7 }),
  showing({ outcome: { status: 'holds green', summary: '' } }),
  showing({ diagram: { ...preview.diagram, nodes: [{ rank: -1 }] } }),
  showing({ trace: { stateVariables: [], inputVariables: [], states: [[1]], inputs: [] } }),
])('the page ignores malformed message %#', (message) => {
  expect(isStateMessage(message)).toBe(false);
});

test('the host takes only the messages that it knows', () => {
  const messages = [{ type: 'ready' }, { type: 'moreNodes' }, { type: 'run' }, {}, 'ready', null];
  expect(messages.map(isPanelMessage)).toEqual([true, true, false, false, false, false]);
});
