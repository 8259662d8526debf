import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { main, modelOf, outcome, truthOf } from './support.js';

describe('precedence', () => {
  test.each([
    '1 + 2 * 3 = 7',
    '7 - 2 - 1 = 4',
    '2 * 7 mod 4 = 2',
    '-2 + 3 = +1',
    'TRUE | FALSE & FALSE',
    '!(TRUE | FALSE xor TRUE)',
    'FALSE -> FALSE -> FALSE',
    'FALSE -> TRUE <-> FALSE',
    'FALSE <-> FALSE <-> TRUE',
    '!(FALSE xnor FALSE xnor FALSE)',
    '(FALSE ? 1 : FALSE ? 2 : 3) = 3',
    '!(TRUE | TRUE ? FALSE : TRUE)',
    '1 + 1 in 0..1 union 2 = TRUE',
    '0ud4_1 << 1 + 1 = 0ud4_4',
    '0ub1_1 :: 0ub1_0 + 0ub2_01 = 0ub2_11',
    '!!!!!FALSE',
    '- - - - 3 = 3',
    '¬⊥ ∧ (⊥ ∨ ⊤) → (⊤ ↔ ⊤)',
  ])('%s', (expression) => expect(truthOf(expression)).toBe(true));
});

describe('integers', () => {
  test.each([
    '-7 / 2 = -3 & -7 mod 2 = -1 & 7 / -2 = -3 & 7 mod -2 = 1',
    'abs(-4) = 4 & min(2, -1) = -1 & max(2, -1) = 2',
    'count(TRUE, FALSE, 1 < 2) = 2 & toint(TRUE) = 1 & toint(5) = 5',
    'bool(2) & !bool(0)',
    '4000000000 * 4000000000 = 16000000000000000000',
  ])('%s', (expression) => expect(truthOf(expression)).toBe(true));

  test('a division by zero is a fault only where it is evaluated', () => {
    expect(truthOf('6 / n = 3', 'VAR n : 0..2;', { n: 0 })).toBe('division-by-zero');
    expect(truthOf('6 mod n = 0', 'VAR n : 0..2;', { n: 0 })).toBe('division-by-zero');
    expect(truthOf('n != 0 -> 6 / n = 3', 'VAR n : 0..2;', { n: 0 })).toBe(true);
  });
});

describe('case', () => {
  const expression = 'case n < 2 : 10; n < 3 : 20; esac = 10';
  test('takes the first arm that applies', () => {
    expect([1, 2].map((n) => truthOf(expression, 'VAR n : 0..3;', { n }))).toEqual([true, false]);
  });
  test('is a fault where none does', () => {
    expect(truthOf(expression, 'VAR n : 0..3;', { n: 3 })).toBe('case-not-exhaustive');
  });
});

describe('sets', () => {
  test.each([
    ['2 in {1, {2, 3}}', true],
    ['4 in 0..3', false],
    ['{1, 2} in 0..3', true],
    ['{1, 4} in 0..3', false],
    ['0..1000000000 in 0..5 union 6 union 7..1000000000', true],
    ['0..1000000000 in 0..5 union 6 union 8..1000000000', false],
    ['1 in (FALSE ? {1, 2} : 3)', false],
    ['{2} = 2', true],
  ])('%s is %s', (expression, truth) => expect(truthOf(expression)).toBe(truth));

  test('a mixed enumeration meets integers, symbols and ranges', () => {
    const truths = (expression) => ['off', 1, 5].map((m) => truthOf(expression, 'VAR m : {off, 1, 5};', { m }));
    expect(truths('m in 0..3')).toEqual([false, true, false]);
    expect(truths('m in {off, 5}')).toEqual([true, false, true]);
    expect(truths('(m = 1 ? off : m) in 0..9')).toEqual([false, false, true]);
  });

  test('a set is undefined if any member is', () => {
    expect(truthOf('1 in {1, 6 / n}', 'VAR n : 0..2;', { n: 0 })).toBe('division-by-zero');
  });
});

describe('arrays', () => {
  const grid = 'VAR i : -1..3; DEFINE g := [[1, 2], [3, g[0][0]]];';
  test('an index may be any expression', () => {
    expect([0, 1].map((i) => truthOf('g[i][1 - i] = i + 2', grid, { i }))).toEqual([true, true]);
    expect(truthOf('g[1][1] = 1 & g[0ub1_1][0] = 3', grid)).toBe(true);
  });
  test('an index out of bounds is a fault', () => {
    expect([-1, 2].map((i) => truthOf('g[i][0] = 1', grid, { i }))).toEqual(Array(2).fill('index-out-of-range'));
  });
  test('an arm that a constant rules out may be out of bounds', () => {
    expect(truthOf('k < 2 ? g[k][0] = 1 : TRUE', `${grid} k := 2;`)).toBe(true);
  });
  test('whole arrays can be chosen, read and written', () => {
    expect(truthOf('(i = 0 ? g[0] : g[1])[0] = 3', grid, { i: 1 })).toBe(true);
    expect(truthOf('READ(WRITE(g[0], i, 9), 1) = 9 & WRITE(g[0], i, 9)[0] = 1', grid, { i: 1 })).toBe(true);
  });
});

describe('words', () => {
  test.each([
    '0b_0101 = 0ud4_5 & 0h_f = 0uo4_17 & 0sb4_1111 = -0sd4_1 & 0ub8_1111_0000 = 0uh8_F0',
    '-0sd4_8 < 0sd4_7 & 0ud4_15 + 0ud4_2 = 0ud4_1',
    'swconst(-2, 3) = 0sb3_110 & uwconst(6, 3) = 0ub3_110 & sizeof(0h_00) = 8',
    'word1(TRUE) = 0ub1_1 & bool(0ub1_1)',
    '(0ub2_01 -> 0ub2_00) = 0ub2_10 & (0ub2_01 <-> 0ub2_00) = 0ub2_10',
  ])('%s', (expression) => expect(truthOf(expression)).toBe(true));

  const unsigned = (n, width) => BigInt.asUintN(width, n);
  test.each([
    ['s :: u', (u, s) => (unsigned(s, 4) << 4n) | u],
    ['u :: s', (u, s) => (u << 4n) | unsigned(s, 4)],
    ['s[3:1]', (_, s) => unsigned(s, 4) >> 1n],
    ['extend(s, 3)', (_, s) => s],
    ['resize(u, 2)', (u) => u % 4n],
    ['resize(s, 3)', (_, s) => unsigned(s, 2) - (s < 0n ? 4n : 0n)],
    ['s >> 2', (_, s) => s >> 2n],
    ['u << u[1:0]', (u) => unsigned(u << (u % 4n), 4)],
    ['signed(u) * s', (u, s) => BigInt.asIntN(4, u * s)],
    ['!u xor unsigned(s)', (u, s) => unsigned(~u ^ s, 4)],
    ['-u', (u) => unsigned(-u, 4)],
  ])('%s', (expression, expected) => {
    const model = modelOf(
      main(`VAR u : word[4]; s : signed word[4]; n : -300..300; INVARSPEC toint(${expression}) = n`),
    );
    const agrees = (u, s) => outcome(model, model.properties[0].condition, { u, s, n: expected(u, s) }) === true;
    fc.assert(fc.property(fc.bigInt(0n, 15n), fc.bigInt(-8n, 7n), agrees), { seed: 1 });
  });

  test('a shift may reach the width and no further', () => {
    const outcomes = [-1, 2, 3].map((n) => truthOf('0ub2_11 << n = 0ub2_00', 'VAR n : -1..3;', { n }));
    expect(outcomes).toEqual(['shift-out-of-range', true, 'shift-out-of-range']);
  });
});

test.each([
  'uwconst(-1, 4) = 0ub4_1111',
  'uwconst(-8, 4) = 0ub4_1000',
  'swconst(1, 1) = 0sb1_1',
  'swconst(2, 1) = 0sb1_0',
])('a word constant wraps where NuSMV lets it: %s', (equation) => expect(truthOf(equation)).toBe(true));
