import { expect, test } from 'vitest';
import { drawn, explainAssignments } from './support.js';

const explained = (text: string, folds?) => explainAssignments(text)[0].ask(folds);

test('both sides of an equivalence are shown, through calls and their arguments', () => {
  const { rows, free } = explained('let both(x, y) = x & y\ncheck both(a | c, b) == (c & !c)');
  expect(drawn(rows)).toEqual([
    '*true <left> both(a | c, b) := x & y',
    '  *true x := a | c',
    '    ~false a',
    '    *true c',
    '  *true y {b=true}',
    '*false <right> (c & !c)',
    '  ~true c',
    '  *false !c',
    '    *true c',
  ]);
  expect(free).toEqual({ variables: ['a'], isMaximal: true });
});

test('a variable can decide both sides, and yet not matter', () => {
  expect(explained('check a xor c == b xor c').free.variables).toEqual(['c']);
});

test('of a long generator, the case that fails is in sight, and the others can be asked for', () => {
  const text = 'var x[1..100]\ncheck valid all i in 1..100: i = 70 -> x[i]';
  const { rows, free } = explained(text);
  expect(rows[0]).toMatchObject({ operands: 100, shown: 4 });
  expect(drawn(rows)).toContain('  *false <i = 70> i = 70 -> x[i] {x[70]=false}');
  expect(free.variables).toHaveLength(99);
  expect(explained(text, { 0: 54 }).rows[0].shown).toBe(54);
});

test('premises and conclusion are told apart, and an arm that is ruled out needs no meaning', () => {
  const text = 'var x[0..1]\nlet at(i) = if i < 2 then x[i] else true\ncheck x[0], at(2) |= at(1)';
  const roots = explained(text).rows.filter(({ path }) => !path.includes('.'));
  expect(roots.map(({ label, value }) => `${label} ${value}`)).toEqual([
    'premise true',
    'premise true',
    'conclusion false',
  ]);
});

test('a check on whole words has no BDD, and says that more variables may be free', () => {
  const { rows, free } = explained('var a[0..15], b[0..15]\ncheck word(a) * word(b) == word(b) * word(a) + 1');
  expect([BigInt(rows[1].value) - BigInt(rows[0].value), free.isMaximal]).toEqual([1n, false]);
});

test('an `eval` has its tree, with the values that it leaves out open', () => {
  const { rows, free } = explained('eval a | b at a = true');
  expect([...drawn(rows), free]).toEqual(['*true a | b', '  *true a', '  ~? b', undefined]);
});
