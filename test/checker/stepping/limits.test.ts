import { expect, test } from 'vitest';
import { sentencesOf, stepsOf } from './playback.js';

const chain = (length: number, operand: (i: number) => string, operator: string) =>
  Array.from({ length }, (_, i) => operand(i + 1)).join(` ${operator} `);
const equal = (width: number, p: string, q: string) => `(all i in 1..${width}: ${p}[i] <-> ${q}[i])`;

/** Each makes a text from a size, and gives the largest size that is taken. */
const LIMITS: [string, string, number, (size: number) => string][] = [
  ['at most 64', 'apply', 64, (n) => `var x[1..${n}]\nlet ‸f = any i in 1..${n}: x[i]`],
  ['more than 255 tests', 'reduce', 8, (n) => `var x[1..${n}]\nlet ‸f = ${chain(n, (i) => `x[${i}]`, 'xor')}`],
  ['more than 1,000 symbols', 'build', 999, (n) => `let ‸f = ${chain(n, (i) => 'abc'[i % 3], '&')}`],
  ['at most 12', 'shannon', 12, (bits) => `var n: 0..${2 ** bits - 1}\nlet ‸f = n = 5`],
  // An equality of five bits has 93 nodes in this order.
  [
    'at most 100',
    'apply',
    7,
    (n) => `var a, z[1..${n}], x[1..5], y[1..5]\na ‸| ((all i in 1..${n}: z[i]) & ${equal(5, 'x', 'y')})`,
  ],
  [
    'more than 300 nodes',
    'apply',
    3,
    (n) => `var x[1..${n}], u[1..${n}], y[1..${n}], w[1..${n}]\n${equal(n, 'x', 'y')} ‸& ${equal(n, 'u', 'w')}`,
  ],
  [
    'more than 2,000 steps',
    'shannon',
    1995,
    (n) => `MODULE main VAR b : boolean; ASSIGN next(b) := !b; SPEC ‸EBF ${n}..${n} b`,
  ],
];

test.each(LIMITS)('a run is refused with "%s" only past that limit', async (limit, algorithm, largest, textOf) => {
  expect(sentencesOf(await stepsOf(textOf(largest), algorithm)).at(-1)).toMatch(/'s own (diagram|answer)/);
  expect(await stepsOf(textOf(largest + 1), algorithm)).toContain(limit);
});
