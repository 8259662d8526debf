import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { variablesIn } from '../../../server/src/logic/formula-file.js';
import { open, outcomesOf } from './support.js';

describe('what a file means', () => {
  it.each([
    ['count a | true; count a & 0; count false; count atmost(5, a, b)', '2 0 0 4'],
    ['count a[b := c]; count (a & b)[a := true]', '2 1'],
    ['let f = a & b; check (exists a: f) == b', 'holds'],
    ['let some(v, f) = exists v: f; check some(a, a & b) == b', 'holds'],
    ['count f(2); let f(k) = exactly(k, a, b, g); let g = c', '3'],
    ['let a(p) = p; let f(a) = !a; check f(b) == !b', 'holds'],
    ['var q[0..1][1..3]; let row(r) = r[1] & r[3]; count row(q[1]) over q', '16'],
    ['var x[1..3], y[1..3]; check exactly(1, x)[x[i] := y[i] for i in 1..3] == exactly(1, y)', 'holds'],
    ['var x[1..3]; count all i in 1..3: if i > 1 then x[i - 1] else true', '1'],
    [
      'count if true then a else b; count if false then a else b; count if 1 < 2 then a else if b then c else d',
      '2 2 8',
    ],
    ['var a, x[1..2]; count if true then a else x[3]; count if false then x[0] else if true then a else x[1]', '1 2'],
    [
      'var x[1..2], y[1..3]; const k = if true then 2 else 1 / 0; count x[k]; count exactly(1, if false then x else y)',
      '1 3',
    ],
    ['count all i in 1..0: a; count any i in 1..0: a', '1 0'],
    ['count all i in 1..3, j in i + 1..3: x[i] | x[j]', '4'],
    ['const i = 1; count exactly(i, x[i], y[i] for i in 2..3)', '4'],
    ['count atleast(-1, a); count atmost(-1, a); count exactly(-1, a); count atleast(9, a)', '2 0 0 0'],
    ['eval -7 / 2; eval -7 mod 3; eval 7 mod -3; eval 2 + 3 * 4 - 1 - 1', '-4 2 -2 12'],
    ['let k = if a then -7 else 7; check k mod 3 == (if a then 2 else 1); check k / 2 == 3', 'holds fails'],
    ['let n(p) = if p then 1 else 0; check n(a) + n(b) = 1 == a != b; check n(a) == a', 'holds holds'],
    ['eval a | b at a = 1, c = 0; eval b -> b; eval a & b at b = ⊥', 'true true false'],
    ['eval exactly(2, x[i] for i in 1..4) at x[i] = i > 2 for i in 1..4', 'true'],
    ['check x[i] for i in 1..3 |= x[2]; check x[i] for i in 1..3 |= x[4]', 'holds fails'],
    ['var a; check valid ∀ p: ∃ q: p xor q xor a', 'holds'],
    ['count é & !e\u0301; count x₁ | 雨', '0 3'],
  ])('%s', (text, outcomes) => {
    expect(outcomesOf(text).join(' ')).toBe(outcomes);
  });

  it.each([
    ['=', 'false true false'],
    ['!= ≠', 'true false true'],
    ['<', 'true false false'],
    ['<= ≤', 'true true false'],
    ['>', 'false false true'],
    ['>= ≥', 'false true true'],
  ])('compares constants and numbers that vary alike with %s', (spellings, outcomes) => {
    for (const operator of spellings.split(' ')) {
      for (const two of ['2', '(if a then 2 else 9)']) {
        const text = [1, 2, 3].map((left) => `eval ${left} ${operator} ${two} at a = true`).join('\n');
        expect(outcomesOf(text).join(' ')).toBe(outcomes);
      }
    }
  });

  it.each([
    ['var b, q[1..2][0..1]; a0; var a0', 'b q[1][0] q[1][1] q[2][0] q[2][1] a0'],
    ['count f & c; let f = b & a', 'c b a'],
    ['let unused(p) = b & p; a & b', 'b a'],
    ['any i in 1..2: x[i] & y[i]', 'x[1] y[1] x[2] y[2]'],
    ['eval f at a = 1, b = 1; let f = b & a', 'b a'],
    ['var a, b, c, d; order d, c; order b; a', 'b d c a'],
  ])('orders %s', (text, order) => {
    const names = variablesIn(open(text).file.statements.at(-1)!.order).map(({ name }) => name);
    expect(names.join(' ')).toBe(order);
  });
});

describe('long input', () => {
  const times = (count: number, item: (i: number) => string) => Array.from({ length: count }, (_, i) => item(i));

  it('reads a chain of 50,000 terms, with a comment on each line', () => {
    expect(outcomesOf(times(50_000, (i) => `x${i % 4}`).join(' -> // and so\n'))).toEqual(['16']);
  });

  it('follows 10,000 definitions that each use the next', () => {
    const definitions = times(10_000, (i) => `let f${i}(p) = f${i + 1}(!p)`).join('\n');
    expect(outcomesOf(`check f0(a) == a\n${definitions}\nlet f10000(p) = p`)).toEqual(['holds']);
  });

  it('does not take `else if` for nesting', () => {
    expect(outcomesOf(`${'if a then b else '.repeat(2000)}false`)).toEqual(['1']);
  });
});

describe('the examples', () => {
  it.each([
    ['full-adder', 'holds holds holds 4 5 true'],
    ['door-policy', 'holds holds fails'],
    ['lights-out', '4 holds holds 4'],
  ])('%s', (name, outcomes) => {
    expect(outcomesOf(readFileSync(`examples/${name}.bdd`, 'utf8')).join(' ')).toBe(outcomes);
  });
});
