import { expect, test } from 'vitest';
import { outcomesOf } from '../../language/bdd/support.js';
import { Random, seeds } from '../../support/random.js';
import { repairsOfCheck } from './support.js';

const assumptionsFor = (text: string) => repairsOfCheck(text, 'Make it hold');

test.each([
  ['check rain -> wet, wet -> slippery |= slippery', 'check rain -> wet, wet -> slippery, rain |= slippery'],
  ['check valid /* why */ a | b & c // not', 'check a |= /* why */ a | b & c // not'],
  ['check |= a & b', 'check a, b |= a & b'],
  ['check a -> b /* is */ == b', 'check a |= (a -> b) /* is */ <-> b'],
  ['check unsat a | a & b', 'check unsat (a | a & b) & !a'],
  ['check unsat exists b: a & b', 'check unsat (exists b: a & b) & !a'],
  ['var n: 0..9; check valid n * n < 30', 'var n: 0..9; check n <= 5 |= n * n < 30'],
  ['var n: 0..9; check n mod 4 == n', 'var n: 0..9; check n <= 3 |= n mod 4 = n'],
  ['var n: 0..9; check valid n * 2 != 6', 'var n: 0..9; check n != 3 |= n * 2 != 6'],
  ['var c: {r, g, b}; check valid c = r | c = b', 'var c: {r, g, b}; check c != g |= c = r | c = b'],
  [
    'var s: 0..2, t: 0..2; check valid closure(t = s + 1, s, t) | s = t | s = 1',
    'var s: 0..2, t: 0..2; check s != 2 |= closure(t = s + 1, s, t) | s = t | s = 1',
  ],
  [
    'var x[1..3]; check x[i] -> x[i + 1] for i in 1..2 |= x[3]',
    'var x[1..3]; check x[1], x[i] -> x[i + 1] for i in 1..2 |= x[3]',
  ],
])('%s becomes %s', async (text, mended) => {
  expect((await assumptionsFor(text))[0].text).toBe(mended);
});

test.each(['check a |= !a', 'check valid a & !a', 'check a == !a', 'check sat a & !a'])(
  'only a contradiction would mend %s, so nothing is offered',
  async (text) => expect(await assumptionsFor(text)).toEqual([]),
);

const DOMAINS = { a: [false, true], b: [false, true], c: [false, true], d: [false, true], n: [0, 1, 2, 3, 4] };
const NAMES = Object.keys(DOMAINS);
const ROWS = NAMES.reduce(
  (rows, name) => rows.flatMap((row) => DOMAINS[name].map((v) => ({ ...row, [name]: v }))),
  [{}],
);
const OPERATORS = { '&': (p, q) => p && q, '|': (p, q) => p || q, xor: (p, q) => p !== q, '<->': (p, q) => p === q };
const RELATIONS = { '=': (x, y) => x === y, '!=': (x, y) => x !== y, '<=': (x, y) => x <= y, '>=': (x, y) => x >= y };

function literal(text: string) {
  const [name, relation, bound] = text.replace('!', (bang, at) => (at === 0 ? '' : bang)).split(' ');
  const at = (row) => (relation ? RELATIONS[relation](row[name], Number(bound)) : row[name] === (text === name));
  return { text, at };
}

function formula(random: Random, depth: number) {
  if (depth === 0) {
    const name = random.pick(NAMES);
    const comparison = `n ${random.pick(Object.keys(RELATIONS))} ${random.below(5)}`;
    return literal(name === 'n' ? comparison : random.pick(['', '!']) + name);
  }
  const [left, right] = [formula(random, depth - 1), formula(random, random.below(depth))];
  const operator = random.pick(Object.keys(OPERATORS));
  const text = `(${left.text} ${operator} ${right.text})`;
  return { text, at: (row) => OPERATORS[operator](left.at(row), right.at(row)) };
}

test.each(seeds(Number(process.env.SEEDS ?? 40)))('the truth table finds nothing shorter, seed %i', async (seed) => {
  const random = new Random(seed);
  const [p, q] = [formula(random, 2), formula(random, 3)];
  const [left, right] = [p, q].map(({ text }) => `/* one */ ${text.slice(1, -1)} /* two */`);
  const [check, given, claimed] = random.pick([
    [`${left} |= ${right}`, p.at, q.at],
    [`valid (${left}) -> (${right})`, p.at, q.at],
    [`${left} == ${right}`, () => true, (row) => p.at(row) === q.at(row)],
    [`unsat ${right}`, () => true, (row) => !q.at(row)],
  ]);
  const text = `var a, b, c, d, n: 0..4\ncheck ${check}`;
  const context = ROWS.filter(given);
  if (context.every(claimed)) return expect(outcomesOf(text)).toEqual(['holds']);

  const subsets = NAMES.reduce((all, name) => [...all, ...all.map((some) => [...some, name])], [[]]);
  const suffices = (names) =>
    context.some((row) => context.every((other) => claimed(other) || names.some((name) => other[name] !== row[name])));
  const fewest = Math.min(...subsets.filter(suffices).map(({ length }) => length));
  const fixes = await assumptionsFor(text);
  expect(fixes.length > 0, text).toBe(fewest < Infinity);
  for (const fix of fixes) {
    const literals = /`(.*)`/.exec(fix.title)[1].split(' & ').map(literal);
    const left = context.filter((row) => literals.every(({ at }) => at(row)));
    expect([literals.length, left.length > 0, left.every(claimed)], fix.text).toEqual([fewest, true, true]);
    expect(outcomesOf(fix.text)).toEqual(['holds']);
    for (const { span } of fix.edits) expect(['', 'valid', '==']).toContain(text.slice(span.start, span.end));
  }
});
