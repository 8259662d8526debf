import { expect, it } from 'vitest';
import { insertCounterexample } from '../../../server/src/language/bdd/eval-line.js';
import { applyFix, open, outcomesOf } from './support.js';

function withCounterexample(text: string) {
  const { file, checker } = open(text);
  const [check] = file.statements;
  return applyFix(text, insertCounterexample(text, check, checker.answer(check).assignment!));
}

it.each([
  ['check valid a | b', 'fails false'],
  ['check unsat a\n(b)', 'fails true 1'],
  ['check a & b /* x */ ==\n  a // y\n  & !b & b', 'fails true false'],
  ['check a, a -> b |= !b; count a', 'fails true true false 1'],
  ['check x[i] | y, x[-i] for i in 1..2 where i > 0 |= y', 'fails true false'],
  ['check valid exists a: a & b /* goes\non */ count b', 'fails false 1'],
  ['check (if a then 2 else 3) == 3', 'fails 2 3'],
  ['check valid false', 'fails false'],
  ['check valid in | all', 'fails false'],
  ['var at, over; check valid at', 'fails false'],
])('round trip of %j', (text, outcomes) => {
  expect(outcomesOf(withCounterexample(text)).join(' ')).toBe(outcomes);
});

it('keeps the comment on the line of the check, the indentation and the line ends', () => {
  expect(withCounterexample('// top\r\n  check a == a | b; // why\r\nc')).toBe(
    '// top\r\n  check a == a | b; // why\r\n  eval a at a = false, b = true\r\n  eval a | b at a = false, b = true\r\nc',
  );
});
