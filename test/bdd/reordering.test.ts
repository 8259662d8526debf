import { describe, expect, test } from 'vitest';
import { OutOfMemory } from '../../server/src/bdd/errors.js';
import { BddManager } from '../../server/src/bdd/manager.js';
import { MOST_EXACT_GROUPS, exactOrder } from '../../server/src/bdd/reordering/exact-order.js';
import { REORDERING_METHODS } from '../../server/src/bdd/reordering/methods.js';
import { sift } from '../../server/src/bdd/reordering/sifting.js';
import { permuteWindows } from '../../server/src/bdd/reordering/window-permutation.js';
import { Random, seeds } from '../support/random.js';

function managerOf(groupSizes, options = {}) {
  const manager = new BddManager({ memoryMegabytes: 32, ...options });
  for (const size of groupSizes) manager.addGroup(size);
  return manager;
}

const singles = (count) => seeds(count).map(() => 1);

function randomFunction(random: Random, manager: BddManager, variables, terms) {
  const term = () => manager.cube(new Map(seeds(3).map(() => [random.pick(variables), random.chance(0.5)])));
  return manager.fold(seeds(terms), manager.false, (rest, i) => (i % 3 ? rest.or(term()) : rest.xor(term())));
}

/** In each of several pairs of words, one declared after the other, the two are equal. */
const equalWords = (manager: BddManager, pairs, width) =>
  manager.fold(seeds(pairs * width), manager.true, (rest, n) => {
    const first = 2 * width * Math.floor(n / width) + (n % width);
    return rest.and(manager.variable(first).iff(manager.variable(first + width)));
  });

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

function sizeIn(manager: BddManager, roots, order) {
  manager.setOrder(order);
  return manager.storedNodeCount(roots);
}

test('the exact order is as small as the best of all orders, where sifting is not', () => {
  let siftingMisses = 0;
  for (const seed of seeds(16)) {
    const random = new Random(seed);
    const manager = managerOf(seed % 2 ? [1, 2, 1, 1, 2, 1] : singles(6));
    const leaders = seed % 2 ? [0, 1, 3, 4, 5, 7] : seeds(6);
    const variables = manager.order.slice(seed % 3 ? 0 : 1);
    const roots = seeds(1 + (seed % 3)).map(() => randomFunction(random, manager, variables, 7));
    manager.reorder(sift);
    const sifted = manager.storedNodeCount(roots);
    manager.setOrder(leaders);
    manager.reorder(exactOrder);
    const exact = manager.storedNodeCount(roots);
    expect(exact).toBe(Math.min(...permutations(leaders).map((order) => sizeIn(manager, roots, order))));
    if (sifted > exact) siftingMisses++;
  }
  expect(siftingMisses).toBeGreaterThan(0);
});

test('past its limit, the exact order does at least as well as sifting', () => {
  const [sifted, exact] = [sift, exactOrder].map((method) => {
    const manager = managerOf(singles(MOST_EXACT_GROUPS + 8));
    const f = randomFunction(new Random(1), manager, [...manager.order], 20);
    manager.reorder(method);
    return manager.storedNodeCount([f]);
  });
  expect(exact).toBeLessThanOrEqual(sifted);
});

test.each(seeds(5))('window permutation ends where no three neighbours have a better order, seed %i', (seed) => {
  const manager = managerOf(singles(10));
  const roots = [randomFunction(new Random(seed), manager, seeds(10), 9)];
  manager.reorder(permuteWindows);
  const [found, size] = [[...manager.order], manager.storedNodeCount(roots)];
  for (const start of seeds(8)) {
    for (const window of permutations(found.slice(start, start + 3))) {
      expect(sizeIn(manager, roots, found.toSpliced(start, 3, ...window))).toBeGreaterThanOrEqual(size);
    }
  }
});

describe.each(Object.entries(REORDERING_METHODS))('%s', (name, method) => {
  test.each(seeds(3))('keeps the functions and the groups, and never grows the diagram, seed %i', (seed) => {
    const random = new Random(seed);
    const manager = managerOf([2, ...singles(20), 2]);
    const f = randomFunction(random, manager, seeds(24), 16);
    const before = manager.storedNodeCount([f]);
    manager.reorder(method);
    manager.selfCheck();
    expect(manager.storedNodeCount([f])).toBeLessThanOrEqual(before);
    expect(f.equals(randomFunction(new Random(seed), manager, seeds(24), 16))).toBe(true);
    expect([manager.levelOf(1) - manager.levelOf(0), manager.levelOf(23) - manager.levelOf(22)]).toEqual([1, 1]);
  });

  test('as the strategy, shrinks diagrams while they grow', () => {
    const manager = managerOf(singles(4 * 24), { strategy: { reorder: name } });
    manager.autoReorder = true;
    const equal = equalWords(manager, 4, 12);
    expect(equal.countSolutions(manager.order)).toBe(2n ** 48n);
    expect(manager.storedNodeCount([equal])).toBeLessThan(2 * 3 * 2 ** 12);
  });

  test('harms nothing when memory is short', () => {
    const manager = managerOf(singles(26), { memoryMegabytes: 2 });
    const equal = equalWords(manager, 1, 13);
    manager.reorder(method);
    manager.selfCheck();
    expect(equal.countSolutions(manager.order)).toBe(2n ** 13n);
  });
});

test('the strategy `none` keeps the order, whatever it costs', () => {
  const manager = managerOf(singles(80), { memoryMegabytes: 4, strategy: { reorder: 'none' } });
  manager.autoReorder = true;
  expect(() => equalWords(manager, 1, 40)).toThrow(OutOfMemory);
  expect(manager.order).toEqual(seeds(80));
});
