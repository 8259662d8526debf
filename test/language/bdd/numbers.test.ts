import { expect, test } from 'vitest';
import { outcomesOf } from './support.js';

test.each([
  ['eval word(1, 0, 1, 1)', '13'],
  ['eval word(a, b, a & b) at a = true, b = true', '7'],
  ['var x[0..3]; count word(x) mod 5 = 0', '4'],
  ['check word(a xor b, a & b) == word(a) + word(b)', 'holds'],
  ['check word(a xor b, a | b) == word(a) + word(b)', 'fails'],
  ['var x[0..2]; check (word(x) - 4) / 2 * 2 + (word(x) - 4) mod 2 == word(x) - 4', 'holds'],
  ['eval word(x[i] for i in 1..0)', '0'],
])('%s', (text, outcome) => expect(outcomesOf(text)).toEqual([outcome]));
