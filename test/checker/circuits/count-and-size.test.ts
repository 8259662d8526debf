import { expect, it } from 'vitest';
import { OutOfMemory } from '../../../server/src/bdd/errors.js';
import { countNetwork } from '../../../server/src/checker/circuits/count.js';
import { faninOrder, forceOrder, weightOrder } from '../../../server/src/checker/circuits/initial-orders.js';
import { shrinkingDiagrams } from '../../../server/src/checker/circuits/size.js';
import {
  asBench,
  asDimacs,
  multiplierBench,
  randomClauses,
  randomDesign,
  read,
  tableOf,
} from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

const OPTIONS = { memoryMegabytes: 32 };
const sizes = (network, reordering, options = {}) =>
  Array.from(shrinkingDiagrams(network, reordering, { ...OPTIONS, ...options }), ({ size }) => size);

/** a0 & b0 | a1 & b1 | …, with every a declared before any b. */
function pairs(count) {
  const lines = ['a', 'b'].flatMap((word) => seeds(count).map((n) => `INPUT(${word}${n})`));
  const terms = seeds(count).map((n) => `t${n} = AND(a${n}, b${n})`);
  return read('bench', [...lines, ...terms, `OUTPUT(y) y = OR(${seeds(count).map((n) => `t${n}`)})`].join('\n'));
}

/** One node for each distinct cofactor that depends on the next variable. */
function nodesByTable(network) {
  const table = tableOf(network);
  let level = table[0].outputs.map((_, i) => table.map(({ outputs }) => Number(outputs[i])).join(''));
  let nodes = 0;
  while (level[0].length > 1) {
    const halves = [...new Set(level)].map((column) =>
      [0, 1].map((bit) => [...column].filter((_, row) => row % 2 === bit).join('')),
    );
    nodes += halves.filter(([low, high]) => low !== high).length;
    level = halves.flat();
  }
  return nodes;
}

it('counts and sizes random networks as their truth tables do', () => {
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const network =
      seed % 3
        ? read('bench', asBench(randomDesign(random, 4, seed % 3), random))
        : read('dimacs', asDimacs(6, randomClauses(random, 6, 9)));
    const table = tableOf(network);
    const expected = table[0].outputs.map((_, i) => [
      String(table.filter(({ outputs }) => outputs[i]).length),
      Math.log2(table.length),
    ]);
    expect(
      countNetwork(network, { ...OPTIONS, stress: true }).map(({ count, variables }) => [count, variables]),
    ).toEqual(expected);
    expect(sizes(network, 'none', { stress: true })[0].nodes).toBe(nodesByTable(network));
  }
});

it('keeps the declared order unless asked, and sifts to the best one', () => {
  expect(sizes(pairs(6), 'none')).toMatchObject([{ nodes: 126, stored: 127 }]);
  expect(sizes(pairs(6), 'sift')).toMatchObject([{ nodes: 12, stored: 13 }]);
});

it.each(['auto', 'sample', 'block', 'exact'])('finds the best order of a small circuit by `%s`', (method) => {
  expect(sizes(pairs(3), method)).toMatchObject([{ nodes: 6 }]);
});

it('reports only improvements, each with an order that gives that size', () => {
  const circuit = read('bench', multiplierBench(4));
  const found = sizes(circuit, 'best');
  expect(found.length).toBeGreaterThan(1);
  found.forEach((size, i) => {
    expect(size.stored).toBeLessThan(found[i - 1]?.stored ?? Infinity);
    expect(sizes(circuit, 'none', { order: size.order })).toEqual([size]);
  });
});

it('counts a circuit whose declared order is hopeless', () => {
  expect(countNetwork(pairs(60), OPTIONS)[0].count).toBe(String(4n ** 60n - 3n ** 60n));
});

it('runs out of memory only when every order has', () => {
  expect(() => countNetwork(read('bench', multiplierBench(12)), { memoryMegabytes: 1 })).toThrow(OutOfMemory);
});

it.each([faninOrder, weightOrder])('%o keeps the inputs of each term together', (heuristic) => {
  const order = heuristic(pairs(5).outputs.map(({ value }) => value)).map(({ name }) => name[1]);
  expect(order.join('')).toMatch(/^((\d)\2){5}$/);
});

it('FORCE draws the variables of each clause together', () => {
  const { variables, clauses } = read(
    'dimacs',
    asDimacs(
      12,
      seeds(6).map((n) => [n + 1, -n - 7]),
    ),
  );
  expect(
    forceOrder(variables, clauses)
      .map(({ index }) => index % 6)
      .join(''),
  ).toBe('001122334455');
});
