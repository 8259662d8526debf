import { expect, test } from 'vitest';
import { arrayMultiplier, multiplierClaim } from '../../../bench/multipliers/array-multiplier.mjs';
import { folderWith } from '../../cli/command.js';
import { answersTo, open } from '../../language/bdd/support.js';

const BITS = 12;
const CLAIM = multiplierClaim(BITS, 'm.bench');
const WORDS = `var x[0..11], y[0..11]\nlet X = word(x[i] for i in 0..11)\nlet Y = word(y[i] for i in 0..11)\n`;

/** In so little memory, no BDD of the multiplier fits. */
const resultsOf = (netlist, claim = CLAIM) =>
  folderWith({ 'm.bench': netlist, 'claim.bdd': claim }).json('check claim.bdd --memory 16').reports[0].results;

const withNandsForXors = (netlist) =>
  netlist.replace(
    /(\w+) = XOR\((\w+), (\w+)\)/g,
    '$1n = NAND($2, $3)\n$1a = NAND($2, $1n)\n$1b = NAND($3, $1n)\n$1 = NAND($1a, $1b)',
  );

test.each([
  ['exclusive ors', arrayMultiplier(BITS)],
  ['NAND gates', withNandsForXors(arrayMultiplier(BITS))],
])('a multiplier of %s is proved, whole and truncated', (_, netlist) => {
  const results = resultsOf(netlist, `${CLAIM}check word(m.out[i] for i in 0..15) == X * Y mod 65536\n`);
  expect(results).toMatchObject(Array(2).fill({ verdict: 'holds', message: expect.stringContaining('*BMD') }));
});

test('a changed gate gets inputs on which the product is wrong', () => {
  const [{ verdict, assignment, message }] = resultsOf(arrayMultiplier(BITS).replace('AND(x5, y7)', 'OR(x5, y7)'));
  const bits = Object.values(assignment).map((value) => Number(value === 'true'));
  const [x, y] = [bits.slice(0, BITS), bits.slice(BITS)].map((word) => word.reduceRight((high, bit) => 2 * high + bit));
  expect([verdict, bits[5] + bits[BITS + 7]]).toEqual(['fails', 1]);
  expect(message).toContain(`the left side is ${x * y + 2 ** 12} and the right is ${x * y}`);
});

test('a fault on one input in millions is found', () => {
  const all = ['x', 'y'].flatMap((word) => [...Array(BITS).keys()].map((i) => word + i));
  const netlist = `${arrayMultiplier(BITS).replace('AND(x3, y4)', 'AND(x3, y4, usual)')}usual = NAND(${all.join(', ')})\n`;
  const [{ verdict, assignment }] = resultsOf(netlist);
  expect([verdict, new Set(Object.values(assignment))]).toEqual(['fails', new Set(['true'])]);
});

test.each([
  ['check valid X * (Y + 1) = X * Y + X', 'holds'],
  ['check valid X * Y = X * X', 'fails'],
  ['check (X * Y + 7 * X) mod 7 == Y * X mod 7', 'holds'],
  ['check (X - Y) mod 5 == (X + 4 * Y) mod 5', 'holds'],
  ['check (X + Y) mod 4096 == X + Y', 'fails'],
  ['check X + Y + (if all i in 0..11: x[i] then 16384 else 0) == X + Y', 'fails'],
  ['check (X + Y) / 2 + (X + Y) mod 2 == (X + Y + 1) / 2', 'holds'],
])('%s %s', (claim, verdict) => {
  expect(answersTo(WORDS + claim)[0].verdict).toBe(verdict);
});

test('a proof by *BMDs is drawn as one', () => {
  const { file, checker } = open(`${WORDS}check X * Y == Y * X`);
  checker.answer(file.statements[0]);
  expect(checker.draw(file.statements[0], 500).nodeCount).toBe(24);
});
