import { expect, test } from 'vitest';
import { isHostMessage, isPanelMessage } from '../../server/src/protocol/panel-messages.js';
import { comparator } from './diagrams.js';

const preview = { title: 'equal', remarks: [], diagram: comparator(1) };
const showing = (fields) => ({ type: 'state', state: { preview: { ...preview, ...fields } } });

test('the page takes a state, even an empty one', () => {
  expect(isHostMessage(showing({}))).toBe(true);
  expect(isHostMessage({ type: 'state', state: {} })).toBe(true);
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
  expect(isHostMessage(message)).toBe(false);
});

test('the host takes only the messages that it knows', () => {
  const messages = [{ type: 'ready' }, { type: 'moreNodes' }, { type: 'run' }, {}, 'ready', null];
  expect(messages.map(isPanelMessage)).toEqual([true, true, false, false, false, false]);
});

test('the host takes a query only with the parameters that its name calls for', () => {
  const cursor = { uri: 'file:///a.bdd', language: 'bdd', revision: 1, offset: 0 };
  const asking = (name, params) => ({ type: 'ask', id: 1, query: { name, cursor, params } });
  const messages = [asking('diagram', { maxNodes: 5 }), asking('diagram', { maxNodes: -5 }), asking('constructor', {})];
  expect(messages.map(isPanelMessage)).toEqual([true, false, false]);
});
