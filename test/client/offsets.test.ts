import { expect, test } from 'vitest';
import { movedOffset } from '../../client/src/offsets.js';

const change = (rangeOffset, rangeLength, text) => ({ rangeOffset, rangeLength, text });

test.each([
  ['moves with an insertion before it', [change(2, 0, 'abc')], 13],
  ['moves with a deletion that ends at it', [change(7, 3, '')], 7],
  ['stays on its line when a new one is begun after it', [change(10, 0, '\n')], 10],
  ['goes with the line that is deleted', [change(0, 11, '')], undefined],
  ['follows several cursors', [change(20, 0, 'x'), change(5, 1, 'xy'), change(0, 0, 'x')], 12],
])('a verdict %s', (_, changes, expected) => {
  expect(movedOffset(10, changes)).toBe(expected);
});
