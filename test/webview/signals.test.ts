import { expect, test } from 'vitest';
import { changesAt, foldable, named, signalsOf, stretchesOf } from '../../client/webview/trace/signals.js';

const signals = signalsOf({
  stateVariables: [
    { name: 'lift.Door', sort: 'symbolic' },
    { name: 'lift.floor', sort: 'integer' },
    { name: 'lamp', sort: 'boolean' },
  ],
  inputVariables: [{ name: 'call', sort: 'boolean' }],
  states: [
    ['shut', '1', '?'],
    ['shut', '1', 'TRUE'],
    ['open', '1', 'TRUE'],
  ],
  inputs: [['FALSE'], ['TRUE']],
});
const namesOf = (chosen) => chosen.map(({ name }) => name);

test('an input has no value at a last state that nothing leaves', () => {
  expect(signals[3]).toMatchObject({ name: 'call', isInput: true, values: ['FALSE', 'TRUE', undefined] });
});

test('a change is a known value that differs from a known one before', () => {
  expect(signals.map((signal) => [0, 1, 2].filter((step) => changesAt(signal, step)))).toEqual([[2], [], [], [1]]);
});

test('the filter takes part of a name in any letter case', () => {
  expect(namesOf(named(signals, ' door'))).toEqual(['lift.Door']);
  expect(named(signals, '')).toEqual(signals);
});

test('a constant folds away, unless it is pinned or nothing else is left', () => {
  expect(namesOf(foldable(signals, new Set()))).toEqual(['lift.floor']);
  expect(foldable(signals, new Set(['lift.floor']))).toEqual([]);
  expect(foldable(named(signals, 'floor'), new Set())).toEqual([]);
});

test('a wave has a stretch for each value, and a blur where changes are too close', () => {
  const wave = { values: [...'aaabcdeeefggg', undefined] };
  const spelled = (steps, shortest) =>
    stretchesOf(wave, steps, shortest).map(({ first, end, value = '~' }) => value.repeat(end - first));
  expect(spelled({ first: 1, end: 8 }, 1)).toEqual(['aa', 'b', 'c', 'd', 'ee']);
  expect(spelled({ first: 0, end: 14 }, 2)).toEqual(['aaa', '~~~', 'eee', 'f', 'ggg']);
});
