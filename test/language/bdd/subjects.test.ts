import { expect, it } from 'vitest';
import { evaluate } from '../../../server/src/logic/evaluator.js';
import { open } from './support.js';

/** The cursor is at ‸. */
it.each([
  ['a & ‸b | c', 'b', '1 over b'],
  ['a ‸& b | c', 'a & b', '1 over a b'],
  ['a & b ‸| c', 'a & b | c', '5 over a b c'],
  ['a & b‸', 'b', '1 over b'],
  ['‸!(a | b)', '!(a | b)', '1 over a b'],
  ['!‸(a | b)', '(a | b)', '3 over a b'],
  ['let ‸f = a | b', 'f', '3 over a b'],
  ['count ‸f; let f = a | b', 'f', '3 over a b'],
  ['var a, b; order b; a ‸| b', 'a | b', '3 over b a'],
  ['let ‸f(p, q) = p | q & a', 'f(p, q)', '5 over p q a', 'The parameters are taken as variables.'],
  ['let f(p) = p ‸| a; f(b & c)', 'p | a', '3 over p a', 'The parameters are taken as variables.'],
  ['all i in 2..3: x[‸i]', 'x[i]', '1 over x[2]', 'Shown for i = 2.'],
  [
    'let f(k, p) = x[k] ‸& p; f(4, a | b)',
    'x[k] & p',
    '3 over x[4] a b',
    'The parameters are those of the first call. Shown for k = 4.',
  ],
])('%s', (marked, text, facts, note = undefined) => {
  const { subjectAt, checker } = open(marked.replace('‸', ''));
  const subject = subjectAt(marked.indexOf('‸'))!;
  const { count, variables } = checker.describe(subject);
  expect([subject.text, `${count} over ${variables.join(' ')}`, subject.note]).toEqual([text, facts, note]);
});

it.each(['‸count a', 'a\n‸\nb', 'const ‸n = 3', 'let f(k) = ‸x[k]'])('has no subject at %j', (marked) => {
  expect(open(marked.replace('‸', '')).subjectAt(marked.indexOf('‸'))).toBeUndefined();
});

it('takes a quotient for a number, which is 0 where it is undefined', () => {
  const text = 'var n: 0..3; check valid n != 0 -> 7 / n > 0';
  const { expression, note } = open(text).subjectAt(text.indexOf('/'))!;
  expect([0n, 1n, 2n, 3n].map((n) => evaluate(expression, { current: [n] }))).toEqual([0n, 7n, 3n, 2n]);
  expect(note).toContain('counts as 0');
});
