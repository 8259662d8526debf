import { expect, test } from 'vitest';
import { changesAt, filtered, signalsOf } from '../../client/webview/trace/signals.js';

const signals = signalsOf({
  stateVariables: [
    { name: 'lift.Door', sort: 'symbolic' },
    { name: 'lift.floor', sort: 'integer' },
  ],
  inputVariables: [{ name: 'call', sort: 'boolean' }],
  states: [
    ['shut', '1'],
    ['shut', '1'],
    ['open', '1'],
  ],
  inputs: [['FALSE'], ['TRUE']],
});

test('an input has no value at a last state that nothing leaves', () => {
  expect(signals[2]).toEqual({ name: 'call', isInput: true, values: ['FALSE', 'TRUE', undefined] });
});

test('a change is a value that differs from the one before', () => {
  expect(signals.map((signal) => [0, 1, 2].filter((step) => changesAt(signal, step)))).toEqual([[2], [], [1]]);
});

test.each([
  ['', false, ['lift.Door', 'lift.floor', 'call']],
  ['', true, ['lift.Door', 'call']],
  [' door', false, ['lift.Door']],
  ['floor', true, []],
])('the filter "%s", with only changing variables %s', (name, onlyChanging, expected) => {
  expect(filtered(signals, { name, onlyChanging }).map((signal) => signal.name)).toEqual(expected);
});
