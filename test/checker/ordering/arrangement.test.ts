import { expect, test } from 'vitest';
import { force, relax, totalSpan } from '../../../server/src/checker/ordering/arrangement.js';
import { Random, seeds } from '../../support/random.js';

test.each(seeds(20))('after relaxing, no single move shortens the hyperedges, seed %i', (seed) => {
  const random = new Random(seed);
  const items = seeds(9);
  const edges = random.list(4, 12, () => random.shuffled(items).slice(0, random.between(1, 4)));
  const order = relax(random.shuffled(items), edges);
  const moved = items.flatMap((from) => items.map((to) => order.toSpliced(from, 1).toSpliced(to, 0, order[from])));
  expect(order.toSorted()).toEqual(items);
  expect(Math.min(...moved.map((other) => totalSpan(other, edges)))).toBe(totalSpan(order, edges));
});

test('FORCE brings pairs together', () => {
  const pairs = seeds(10).map((i) => [i, i + 10]);
  expect(totalSpan(force(seeds(20), pairs), pairs)).toBe(10);
});
