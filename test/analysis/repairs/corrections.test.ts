import { expect, test } from 'vitest';
import { outcomesOf } from '../../language/bdd/support.js';
import { Random, seeds } from '../../support/random.js';
import { repairsOfCheck } from './support.js';

const correctionsOf = (text: string) => repairsOfCheck(text, 'Make the sides equal');

test.each([
  ['count a; check ¬(a∧b) == ¬a∧¬b', '¬a∨¬b'],
  ['check a&b == (a | b) & !(a & b)', 'a xor b =='],
  ['let mux(s, p, q) = s & p | !s & p\ncheck mux(a, b, c) == if a then b else c', '!s & q'],
  ['var x[1..3], y[1..3]\ncheck atleast(3, x[i] | y[i] for i in 1..3) == all i in 1..3: x[i] | x[i]', 'y[i] | x[i]'],
  ['var n: 0..9; check n < 4 == !(n > 4)', 'n > 3'],
  ['var c: {red, green, blue}; check c = red | c = blue == c != blue', 'c = green =='],
])('%s is mended to %s', async (text, part) => {
  expect((await correctionsOf(text)).map((fix) => fix.text)).toContainEqual(expect.stringContaining(part));
});

test('a definition that both sides use is left alone, and two slips get no fix', async () => {
  expect(await correctionsOf('let s = p & !q\ncheck s & (a xor b xor c) == s & d & e & f')).toEqual([]);
});

test.each(seeds(15))('one slip is always mended, and by nothing that fails, seed %i', async (seed) => {
  const random = new Random(seed);
  const [literals, operators] = [
    ['a', 'b', 'c', '!a', '!b', '!c'],
    ['&', '|', 'xor'],
  ];
  const parts = seeds(9).map((i) => random.pick(i % 2 ? operators : literals));
  const place = random.below(parts.length);
  const slipped = parts.with(place, random.pick(place % 2 ? operators : literals));
  const text = `check ${parts.join(' ')} == ${slipped.join(' ')}`;
  const mended = (await correctionsOf(text)).map((fix) => outcomesOf(fix.text)[0]);
  expect(new Set(mended)).toEqual(new Set(outcomesOf(text)[0] === 'fails' ? ['holds'] : []));
});
