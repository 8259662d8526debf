import { expect, test } from 'vitest';
import { compileModel } from '../../server/src/language/ctl/compile.js';
import { holdsOnLasso } from '../../server/src/logic/lasso-semantics.js';
import { findFlaw } from '../../server/src/logic/replay.js';

const { system } = compileModel(`MODULE main
  VAR n : 0..3; FROZENVAR wraps : boolean;
  INIT n = 0
  INVAR n != 3
  TRANS next(n) = n | next(n) = n + 1 | wraps & next(n) = 0
  FAIRNESS n = 1
  COMPASSION (n = 2, n = 0)`).program;

const runOf = (ns: number[], loop?: number, wraps = ns.map(() => true)) => ({
  states: ns.map((n, i) => [BigInt(n), wraps[i]]),
  inputs: ns.slice(loop === undefined ? 1 : 0).map(() => []),
  loop,
});

test.each([
  ['a run', runOf([0, 1, 2, 0]), undefined],
  ['a fair lasso', runOf([0, 1, 2], 0), undefined],
  ['a wrong start', runOf([1, 2]), { kind: 'initial', position: 0 }],
  ['a jump', runOf([0, 0, 2]), { kind: 'transition', position: 1 }],
  ['a loop that does not close', runOf([0, 1, 2], 1), { kind: 'transition', position: 2 }],
  ['a broken invariant', runOf([0, 1, 2, 3]), { kind: 'invariant', position: 3 }],
  ['a value outside the domain', runOf([0, 7]), { kind: 'domain', position: 1 }],
  ['a frozen variable that changes', runOf([0, 1], undefined, [true, false]), { kind: 'frozen', position: 0 }],
  ['an unjust loop', runOf([0], 0), { kind: 'unfair' }],
])('replay judges %s', (_, run, flaw) => {
  expect(findFlaw(system, run)).toEqual(flaw && expect.objectContaining(flaw));
});

test('replay finds a loop that is just but not compassionate', () => {
  const lenient = { ...system, justice: [] };
  expect(findFlaw(lenient, runOf([0, 1, 2], 2))?.kind).toBe('unfair');
  expect(findFlaw(lenient, runOf([0, 1], 1))).toBeUndefined();
});

test.each([
  ['G F n = 1', true],
  ['F G n = 1', false],
  ['X X X n = 1', true],
  ['n < 2 U n = 2', true],
  ['n = 0 U n = 2', false],
  ['n = 2 V n < 3', true],
  ['G [1,4] n > 0', true],
  ['F [3,3] n = 2', false],
  ['G O n = 0', true],
  ['G (n = 1 -> Y n = 0)', false],
  ['F G O [0,1] n = 2', true],
  ['G O [0,5] n = 0', false],
  ['Z FALSE & !(Y TRUE)', true],
  ['X G (n > 0 S n = 1)', true],
  ['G next(n) != n', true],
])('on the path 0 1 2 1 2 …, %s is %s', (text, expected) => {
  const [{ formula }] = compileModel(`MODULE main VAR n : 0..3; LTLSPEC ${text}`).program.properties;
  expect(holdsOnLasso(formula, runOf([0, 1, 2], 1))).toBe(expected);
});
