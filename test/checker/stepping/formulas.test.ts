import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { figureAt, survivorAt } from '../../../client/webview/stepper/moment.js';
import { isSameDiagram, NodeTable } from '../../../server/src/checker/stepping/formulas/node-table.js';
import { FormulaChecker } from '../../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { formulas, NAMES, rowsOver } from '../formulas/random-formulas.js';
import { rowsOf, sentencesOf, stepsOf } from './playback.js';

const TREE_ALGORITHMS = ['shannon', 'build', 'reduce'];
const defined = (formula: string, declarations = '') => `${declarations}\nlet ‸f = ${formula}`;

function answersTo(text: string) {
  const { program } = compileFormulas(text);
  const checker = new FormulaChecker(program, { memoryMegabytes: 64 });
  return program.statements.map((statement) => checker.answer(statement));
}

/** Follows the edges that are drawn at `step`, from the last root. */
function valueAt(recording, step: number, row) {
  const figure = figureAt(recording, step);
  for (let index = figure.roots.at(-1).target; ;) {
    const { value, branches, rank } = figure.nodes[survivorAt(figure, index, step)];
    if (value) return value === '1';
    index = row[figure.variables[rank]] ? branches.high : branches.low;
  }
}

/** The size of the reduced diagram, from the truth table: the distinct cofactors that depend on their first variable. */
function reducedSize(table: boolean[]): number {
  const seen = new Set();
  const visit = (part) => {
    if (part.length === 1) return;
    const [low, high] = [part.slice(0, part.length / 2), part.slice(part.length / 2)];
    if (String(low) !== String(high)) seen.add(String(part));
    [low, high].forEach(visit);
  };
  visit(table);
  return seen.size;
}

describe('on random formulas', () => {
  const rows = rowsOver(NAMES);
  const forAll = (arbitraries, check) => fc.assert(fc.asyncProperty(...arbitraries, check), { seed: 6, numRuns: 40 });
  const expectFunction = (reply, at, steps = [reply.recording.steps.length - 1]) => {
    for (const step of steps) expect(rows.map((row) => valueAt(reply.recording, step, row))).toEqual(rows.map(at));
    expect(sentencesOf(reply).at(-1)).toContain(`with ${reducedSize(rows.map(at))} inner node`);
  };

  test.each(TREE_ALGORITHMS)('%s draws the function of the truth table, and ends at its reduced size', (algorithm) =>
    forAll([formulas(3), fc.boolean()], async ({ text, at }, skips) => {
      const reply = await stepsOf(defined(`a & !a | (${text})`, 'var a, b, c, d'), algorithm, skips);
      expectFunction(reply, at, [...reply.recording.steps.keys()]);
    }),
  );

  test('each formula that Shannon writes down is the cofactor that its name says', () =>
    forAll([formulas(3)], async ({ text }) => {
      const whole = `(${text}) xor (a xor b xor c xor d)`;
      const checks = rowsOf(await stepsOf(defined(whole, 'var a, b, c, d')), 'Equations').map((row) => {
        const [, path, formula] = /^t(\d*) \| (.*) \| \w → /.exec(row);
        const values = [...path].map((value, i) => `${NAMES[i]} := ${value === '1'}`).join(', ');
        return `check valid (${formula}) <-> ${path ? `f[${values}]` : 'f'}`;
      });
      const results = answersTo(`let f = ${whole}\n${checks.join('\n')}`);
      expect(results.map(({ verdict }) => verdict)).toEqual(Array(15).fill('holds'));
    }));

  test('Apply joins its operands, and works out no pair twice', () => {
    const operators = { '&': (p, q) => p && q, '|': (p, q) => p || q, xor: (p, q) => p !== q };
    Object.assign(operators, { '->': (p, q) => !p || q, '<->': (p, q) => p === q });
    return forAll([formulas(2), formulas(2), fc.constantFrom(...Object.keys(operators))], async (f, g, symbol) => {
      const reply = await stepsOf(`var a, b, c, d\n(a & !a | (${f.text})) ‸${symbol} (b & !b | (${g.text}))`, 'apply');
      expect(reply.recording.figures[0].roots.at(-1).name).toBe(`f ${symbol} g`);
      expectFunction(reply, (row) => operators[symbol](f.at(row), g.at(row)));
      const worked = rowsOf(reply, 'Calls').filter((row) => !row.includes('hit'));
      expect(worked.map((row) => row.trim()).sort()).toEqual([...new Set(rowsOf(reply, 'Cache'))].sort());
    });
  });
});

test('Shannon writes the equations of the normal form, in full or without idle tests', async () => {
  const text = defined('p & (q -> r)');
  expect(rowsOf(await stepsOf(text), 'Equations')).toEqual([
    't | p & (q -> r) | p → t1, t0',
    't0 | 0 | q → t01, t00',
    't1 | q -> r | q → t11, t10',
    't00 | 0 | r → 0, 0',
    't01 | 0 | r → 0, 0',
    't10 | 1 | r → 1, 1',
    't11 | r | r → 1, 0',
  ]);
  expect(sentencesOf(await stepsOf(text, 'shannon', true)).at(-2)).toContain('`p → (q → (r → 1, 0), 1), 0`');
});

test('Build fills its table from the bottom, in the order of the file', async () => {
  const reply = await stepsOf(defined('a & b | c', 'var a, b, c\norder c, b, a'), 'build');
  expect(rowsOf(reply, 'Node table').slice(2)).toEqual(['2 | a | 0 | 1', '3 | b | 0 | 2', '4 | c | 3 | 1']);
});

test('Reduce names the rule for each node', async () => {
  expect(rowsOf(await stepsOf(defined('a & b | !a & b'), 'reduce'), 'Labels').slice(2)).toEqual([
    't0 | b | #0 | #1 | kept | #2',
    't1 | b | #0 | #1 | duplicate | #2',
    't | a | #2 | #2 | redundant test | #2',
  ]);
});

test.each([
  ['a -> b ‸-> c', '->', '`f` is `a`, and `g` is `b -> c`.'],
  ['a & b ‸& c', '&', '`f` is `a & b`, and `g` is `c`.'],
  ['let h = a <-> b\ncount ‸h', '<->', '`f` is `a`, and `g` is `b`.'],
  ['check !a ‸| b == a -> b', '|', '`f` is `!a`, and `g` is `b`.'],
  ['check !a | b == a ‸-> b', '->', '`f` is `a`, and `g` is `b`.'],
  ['‸check a == !!a', '<->', '`f` is `a`, and `g` is `!!a`.'],
  ['‸check a, b |= c', '->', '`f` is `a, b`, and `g` is `c`.'],
  ['‸check valid a -> b', '->', '`f` is `a`, and `g` is `b`.'],
  ['let ‸h(x, y) = x -> y', '->', '`f` is `x`, and `g` is `y`.'],
  ['‸forall a: a | b', '&', '`f` is `(…)[a := 0]`, and `g` is `(…)[a := 1]`.'],
])('Apply on %j takes %s', async (text, symbol, note) => {
  const { recording } = await stepsOf(text, 'apply');
  expect(recording.figures[0].roots.at(-1).name).toBe(`f ${symbol} g`);
  expect(recording.notes).toContain(note);
});

test.each([
  'c = red -> n < 3',
  'c != red <-> (exists n: n > 3 & a)',
  '(n + 1 = 3)[n := m] | word(a, b) = 2',
  'm != 0 & n / m = 1',
  'closure(m = n + 1, n, m) & a',
])('finite domains are stepped through bit by bit: %s', async (formula) => {
  const declarations = 'var c: {red, green, blue}\nvar n: 0..4\nvar m: 0..4\nvar a, b';
  const results = answersTo(`${declarations}\nsize ${formula}`);
  for (const algorithm of [...TREE_ALGORITHMS, 'apply']) {
    const reply = await stepsOf(defined(formula, declarations), algorithm);
    expect(sentencesOf(reply).at(-1)).toContain(`with ${results[0].value} inner node`);
    expect(reply.recording.notes.join()).toContain('is written in the bits');
  }
});

test('a tree that is too large in full leaves out idle tests, and says so', async () => {
  const reply = await stepsOf(defined('all i in 1..20: x[i]', 'var x[1..20]'), 'reduce');
  expect(reply.recording.notes).toEqual([expect.stringContaining('are skipped')]);
  expect(sentencesOf(reply).at(-1)).toContain('20 inner nodes');
});

test.each([
  ['‸!(a & b)', 'apply', 'none of these at its top'],
  ['var n: 0..3\nsize n ‸+ 1 as mtbdd', 'build', 'true or false'],
  [defined('exists x: exactly(6, x, y)', 'var x[1..12], y[1..12]'), 'build', '1,000 symbols'],
])('%j is refused by %s, with the reason', async (text, algorithm, reason) => {
  expect(await stepsOf(text, algorithm)).toContain(reason);
});

test('the comparison with the kernel tells diagrams apart', () => {
  const single = (...test) => {
    const table = new NodeTable();
    return { table, root: table.mk(...test).node };
  };
  const others = [single(0, 0, 1), single(1, 0, 1), single(0, 1, 0), single(0, 1, 1)];
  expect(others.map((other) => isSameDiagram(single(0, 0, 1), other))).toEqual([true, false, false, false]);
});
