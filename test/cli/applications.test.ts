import { expect, test } from 'vitest';
import { folderWith } from './command.js';

const FILES = {
  'wire.bench': 'INPUT(p)\nINPUT(q)\nOUTPUT(z)\nz = NOT(p)\n',
  'ask.bdd': `import "wire.bench" as m
var a, n: 1..9
probability a & n = 1 with a = 0.25
cheapest a & n > 3 with a = 0.5, n = 1
solutions n mod 2 = 1 limit 4
sample a & n = 7 times 5
eval a at a = ?
faults m`,
  'zero.bdd': 'var n: 0..2\ncount 6 / n = 3\ncount n = 1\nlet f = 1 / n = 1',
};

test('the applications in JSON', () => {
  const { status, reports } = folderWith(FILES).json('check ask.bdd');
  expect(status).toBe(0);
  expect(reports[0].results).toMatchObject([
    { kind: 'probability', value: '1/36' },
    { kind: 'cheapest', value: '9/2', assignment: { a: 'true', n: '4' } },
    { kind: 'solutions', value: '5', truncated: true, solutions: [{ n: '1' }, { n: '3' }, { n: '5' }, { n: '7' }] },
    { kind: 'sample', value: '1', solutions: Array(5).fill({ a: 'true', n: '7' }) },
    { kind: 'eval', value: '?' },
    { kind: 'faults', value: '4' },
  ]);
  const { faults, tests } = reports[0].results[5];
  expect(tests[faults.find(({ signal, stuckAt }) => signal === 'z' && stuckAt === 0).test]['m.p']).toBe('false');
  expect(faults).toContainEqual({ signal: 'q', stuckAt: 1 });
});

test('the lists are printed for people', () => {
  const { stdout } = folderWith(FILES).run('check ask.bdd');
  expect(stdout).toContain('    a = true, n = 7\n'.repeat(5));
  expect(stdout).toMatch(/^ +z stuck at 1: 1[01]$/m);
  expect(stdout).toContain('q stuck at 0: redundant');
});

test('a division by zero stops a check and an export', () => {
  const { json } = folderWith(FILES);
  const diagnostics = [{ code: 'division-by-zero', message: 'The divisor `n` is zero when n = 0.' }];
  expect(json('check zero.bdd')).toMatchObject({ status: 2, reports: [{ results: [], diagnostics }] });
  expect(json('export zero.bdd --of f')).toMatchObject({ status: 2, reports: [{ diagnostics }] });
});
