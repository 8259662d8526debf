import { expect, test } from 'vitest';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { answersTo, open, outcomesOf } from './support.js';

test.each([
  ['eval word(1, 0, 1, 1)', '13'],
  ['eval word(a, b, a & b) at a = true, b = true', '7'],
  ['var x[0..3]; count word(x) mod 5 = 0', '4'],
  ['check word(a xor b, a & b) == word(a) + word(b)', 'holds'],
  ['check word(a xor b, a | b) == word(a) + word(b)', 'fails'],
  ['var x[0..2]; check (word(x) - 4) / 2 * 2 + (word(x) - 4) mod 2 == word(x) - 4', 'holds'],
  ['eval word(x[i] for i in 1..0)', '0'],
  ['var x[0..39], y[0..39]; count word(x) + word(y) = 1000', '1001'],
  ['var x: 0..999999999, y: 0..999999999; count x < y', '499999999500000000'],
  ['var x: 0..999999999, y: 0..40000; check sat x = 1369000000 / 4 & exists y: y * 2 = x mod 1000', 'holds'],
  ['var x: 0..1048575, y: 0..1048575; count closure(y = x + 1, x, y)', '549755289600'],
  ['var p[1..2], q[1..2]; count closure(word(q) = word(p) + 1, p, q)', '6'],
  ['var x: 0..3, y: 0..3; check y != 0 |= x / y <= x', 'holds'],
  ['var x: 0..3, y: 0..3; eval x / y at x = 3, y = 2', '1'],
  ['var x: 1..3; check x != 1, x != 2, x != 3 |= false', 'holds'],
  ['var c: {on, off}, a; eval a | c = on at a = true', 'true'],
  ['const top = 7; var n: {1, top}; count n = 7', '1'],
  ['var n: 1..3; size n < 4', '2'],
  [
    'var sample, limit, seed, times, cheapest; sample & limit & seed | times & cheapest & closure(true, seed, times)',
    '11',
  ],
  ['let solutions = a | b\nsolutions solutions\n  limit 1', '3'],
])('%s', (text, outcome) => expect(outcomesOf(text)).toEqual([outcome]));

test.each([
  ['var x: 0..3, y: 0..3; count x / «(y - 2)» = 1', 'The divisor `(y - 2)` is zero when y = 2.'],
  ['var x: 0..3, y: 0..3; count (x != 0 & 4 / x = 1) xor 4 mod «y» = 1', 'The divisor `y` is zero when y = 0.'],
  [
    'var x: 0..3, y: 1..3; count x = 3 & exists y: 6 / «(x - y)» = 1',
    'The divisor `(x - y)` is zero when x = 3, y = 3.',
  ],
  ['var x: 0..3, y: 1..3; count (6 / «x» = 1)[x := y - 1]', 'The divisor `x` is zero when x = 0.'],
  ['var x: 0..3; eval 6 / «x» at x = ?', 'The divisor `x` is zero when x = 0.'],
  ['var x: 0..3; count (x = 1)[x := «x + 1»]', '`x` is in 0..3 and cannot be 4, as it would be when x = 3.'],
])('%s is undefined', (marked, message) => {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  expect(open(marked.replace(/[«»]/g, '')).checker.faults()).toMatchObject([{ span, message }]);
});

test.each([
  ['var n: 3..1', 'empty-domain'],
  ['var c: {red, red}', 'duplicate-value'],
  ['var c: {red, 1}', 'wrong-type'],
  ['var red, c: {red}', 'duplicate-name'],
  ['var c: {red, green}; c = 1', 'wrong-type'],
  ['var c: {red, green}; c < green', 'wrong-type'],
  ['var c: {red, green}; c = gren', 'unknown-name'],
  ['var c: {red}; size c as mtbdd', 'wrong-type'],
  ['var n: 1..6; eval n at n = 7', 'value-out-of-range'],
  ['var n[1..5000]: 1..1000000000', 'too-many-variables'],
  ['var n: 1..6, a; closure(a, a, n)', 'wrong-arguments'],
  ['var n: 1..6; difference(n = 1, n)', 'wrong-type'],
  ['probability a with a = 1.5', 'invalid-probability'],
  ['probability a with a = 0.5, !a = 0.4', 'invalid-probability'],
  ['probability a with a = 1/0', 'division-by-zero'],
  ['const p = 1/3; probability a with a = p', 'wrong-type'],
  ['var n: 1..6; probability n = 1 with n = 0.5', 'wrong-type'],
  ['cheapest a with a = ?', 'wrong-type'],
  ['sample a times 0', 'value-out-of-range'],
])('%s is %s', (text, code) => expect(compileFormulas(text).problems).toMatchObject([{ code }]));

test('cubes have values and ranges, never bits', () => {
  const [{ solutions }] = answersTo('var n: 1..1000, c: {red, green, blue}; solutions n <= 700 | n > 990 & c = blue');
  expect(solutions!.map((cube) => Object.fromEntries(cube))).toEqual([{ n: '1..700' }, { n: '991..1000', c: 'blue' }]);
});

test('a tiny probability is exact, and its summary is not zero', () => {
  const [{ value, summary }] = answersTo('probability all i in 1..2000: x[i]');
  expect([value, summary]).toEqual([`1/${2n ** 2000n}`, 'about 8.710e-603']);
});
