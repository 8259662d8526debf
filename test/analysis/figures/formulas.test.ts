import { describe, expect, test } from 'vitest';
import { columnsOf } from '../../../client/webview/diagram/truth-table.js';
import { seeds } from '../../support/random.js';
import { namesOf, open } from './asking.js';
import { assignments, bitOf, BITS, randomCase, walk } from './random-cases.js';

describe('against truth tables, in any order and under any values', () => {
  test.each(['reduced', 'complement', 'tree'])('the %s form shows the functions and counts values', async (form) => {
    for (const seed of seeds(40)) {
      const { functions, file, partsOf, choices } = randomCase(seed);
      for (const { part, over, given } of partsOf(await file.figure({ ...choices, form }))) {
        const all = assignments(over, given);
        expect(part.assignments).toBe(String(all.length));
        if (part.refusal) {
          expect([form, over.length]).toEqual(['tree', 5]);
          continue;
        }
        functions.forEach(({ holds }, i) => {
          expect(all.map((x) => walk(part.diagram, i, x).value)).toEqual(all.map(holds));
          expect(part.functions[i].count).toBe(String(all.filter(holds).length));
        });
        expect(part.diagram.nodes.filter(({ branches }) => branches)).toHaveLength(part.diagram.nodeCount);
        if (form !== 'tree') expect(part.sharedNodes).toBe(part.diagram.nodeCount);
      }
    }
  });

  test.each(['reduced', 'tree'])(
    'in the %s form a node counts the solutions that agree with a way to it',
    async (form) => {
      for (const seed of seeds(40)) {
        const { functions, file, partsOf, choices } = randomCase(seed);
        for (const { part, over, given } of partsOf(await file.figure({ ...choices, form }))) {
          const { diagram } = part;
          const all = assignments(over, given);
          const bits = over.flatMap((name) =>
            BITS[name] === 1
              ? [name]
              : seeds(BITS[name])
                  .map((i) => `${name}.${i}`)
                  .reverse(),
          );
          for (const [root, { holds }] of diagram ? functions.entries() : []) {
            const ways = new Map(all.flatMap((x) => walk(diagram, root, x).passed.map((node) => [node, x])));
            for (const [node, x] of ways) {
              const above = bits.slice(0, bits.indexOf(diagram.variables[diagram.nodes[node].rank]));
              const solutions = all.filter((y) => holds(y) && above.every((bit) => bitOf(x, bit) === bitOf(y, bit)));
              expect(diagram.nodes[node].count).toBe(String(solutions.length));
            }
          }
        }
      }
    },
  );

  test('the truth table has a row for each assignment of values', async () => {
    for (const seed of seeds(20)) {
      const { functions, file, partsOf, choices } = randomCase(seed);
      for (const { part, over, given } of partsOf(await file.figure({ ...choices, form: 'table' }))) {
        const columns = columnsOf(part.table, part.functions);
        const spell = (value) => ({ false: '0', true: '1' })[value] ?? value;
        const rows = assignments(over, given).map((x) =>
          [...over.map((name) => x[name]), ...functions.map(({ holds }) => holds(x))].map(spell),
        );
        expect(seeds(part.table.columns[0].length).map((row) => columns.map(({ valueIn }) => valueIn(row)))).toEqual(
          rows,
        );
      }
    }
  });

  test('the sizes are those that `size` gives under that order, and sifting disturbs no answer', async () => {
    for (const seed of seeds(30)) {
      const { definitions, file, choices } = randomCase(seed);
      const sizesUnder = (order) => open(`${definitions}\norder ${order.join(', ')}\nsize f\nsize g`).sizes();
      const first = await file.figure({ also: ['g'] });
      const sifted = await file.figure({ ...choices, sift: true });
      const moved = await file.figure(choices);
      for (const reply of [moved, sifted])
        expect(reply.whole.functions.map(({ nodes }) => nodes)).toEqual(sizesUnder(namesOf(reply)));
      expect(sifted.unsifted).toBe(moved.whole.sharedNodes);
      expect(sifted.whole.sharedNodes).toBeLessThanOrEqual(sifted.unsifted);
      expect(file.sizes()).toEqual(first.whole.functions.map(({ nodes }) => nodes));
      expect(await file.figure({ also: ['g'] })).toEqual(first);
    }
  });
});

const comparator = (n) => `var x[1..${n}], y[1..${n}]\n‸let same = (all i in 1..${n}: x[i] <-> y[i])`;

test('sifting interleaves a comparator', async () => {
  const { unsifted, whole } = await open(comparator(8)).figure({ sift: true });
  expect([unsifted, whole.sharedNodes]).toEqual([765, 24]);
});

test('wide variables are sifted whole, in little memory', async () => {
  const file = open('var a, x: 0..1000000, b, y: 0..1000000\n‸let f = a & x > 77 | b & y > 99 | x = 5 & y = 3');
  const { whole, unsifted } = await file.figure({ order: ['a', 'b', 'y', 'x'], sift: true });
  expect(whole.sharedNodes).toBeLessThan(unsifted);
});

test('a diagram that is cut off has the counts of the whole, however large they are', async () => {
  const file = open(`${comparator(6)} & (any i in 1..70: z[i])\nvar z[1..70]`);
  const [cut, whole] = [(await file.figure({ maxNodes: 9 })).whole.diagram, (await file.figure()).whole.diagram];
  expect(cut.nodes.map(({ count }) => count)).toEqual(whole.nodes.slice(0, 9).map(({ count }) => count));
  expect(cut.nodes[0].count).toBe(String(64n * (2n ** 70n - 1n)));
});

test('with complement edges, parity has one node for each variable, which counts its own function', async () => {
  const { diagram } = (await open('‸let odd = a xor b xor c xor d').figure({ form: 'complement' })).whole;
  expect(diagram.nodes.map(({ count }) => count)).toEqual(['8', '4', '2', '1']);
  expect(diagram.roots[0].negates).toBe(true);
  const gappy = await open('var n: 0..2\n‸let f = n != 1').figure({ form: 'complement' });
  expect(gappy.whole.diagram.nodes.some(({ count }) => count)).toBe(false);
});

test('a count over some variables is shown over those', async () => {
  const reply = await open('var a, b, c: 0..2\n‸count a & b over c, a').figure();
  expect([namesOf(reply), reply.whole.functions[0].count, reply.whole.assignments]).toEqual([['a', 'c'], '3', '6']);
});

test('offers the other definitions that are formulas, and drops what no longer fits', async () => {
  const file = open('var a, n: 0..2\nlet f = a\nlet g = n = 1\nlet h(p) = p\nlet m = n + 1\n‸check f == !g');
  const reply = await file.figure({
    also: ['f', 'gone'],
    order: ['gone', 'n'],
    values: [
      ['n', '3'],
      ['gone', 'true'],
    ],
  });
  expect(reply).toMatchObject({ others: ['g'], also: [], values: [], cofactor: undefined, isReordered: true });
});

test('past a limit it says so, and a cofactor may still fit', async () => {
  const values = seeds(12).map((i) => [`${i < 9 ? 'x' : 'y'}[${(i % 9) + 1}]`, 'true']);
  for (const [form, limit] of [
    ['tree', '500 nodes'],
    ['table', '65,536 rows'],
  ]) {
    const { whole, cofactor } = await open(comparator(9)).figure({ form, values });
    expect(whole.refusal).toContain(limit);
    expect(cofactor.diagram ?? cofactor.table).toBeDefined();
  }
  expect(await open('‸let f = all i in 1..2001: x[i]').figure()).toContain('2,000 bits');
});
