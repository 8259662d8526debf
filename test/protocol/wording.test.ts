import { expect, test } from 'vitest';
import { shortened } from '../../server/src/protocol/wording.js';

test.each([
  ['abcd', 'abcd'],
  ['abcde', 'abcd…'],
  ['ab𝑥y', 'ab𝑥…'],
  ['abc𝑥', 'abc…'],
])('%s is cut to %s, and no character in half', (text, short) => {
  expect(shortened(text, 4)).toBe(short);
});
