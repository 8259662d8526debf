import { expect, test } from 'vitest';
import { build } from '../../server/src/diagrams/build.js';
import { GraphDrivenFbdd } from '../../server/src/diagrams/free/fbdd.js';
import { fromBothEnds } from '../../server/src/diagrams/free/graph-ordering.js';
import { represent } from '../../server/src/diagrams/represent.js';
import { sizeOf } from '../../server/src/diagrams/shape.js';
import { Random, seeds } from '../support/random.js';
import { ample, bitsAndBuilder, hiddenWeightedBit } from './support.js';

test.each([8, 16, 24])('the hidden weighted bit of %i variables is quadratic under its graph ordering', (n) => {
  const family = new GraphDrivenFbdd(fromBothEnds(n, 'top'), ample());
  expect(sizeOf({ family, roots: build(family, hiddenWeightedBit(n)) })).toBeLessThan(1.5 * n * n);
});

test('a greedy FBDD reads the address of a multiplexer first, wherever it stands', () => {
  const { builder, bits, functions } = bitsAndBuilder(11);
  const pick = (data, [bit, ...rest]) =>
    bit
      ? builder.ite(bit, pick(data.slice(data.length / 2), rest), pick(data.slice(0, data.length / 2), rest))
      : data[0];
  const multiplexer = functions(pick(bits.slice(0, 8), bits.slice(8)));
  expect(sizeOf(represent('obdd', multiplexer, ample()))).toBeGreaterThan(255);
  const free = represent('fbdd', multiplexer, ample());
  expect([free.method, sizeOf(free)]).toEqual(['greedy', 15]);
});

test('an exact FBDD is as small as the best of all decision trees, once equal subtrees are merged', () => {
  const { builder, bits, functions } = bitsAndBuilder(4);
  const rows = seeds(16);
  /** The nodes of each reduced tree of `table`, spelled out so that equal ones are equal strings. The root is first. */
  const treesOf = (table) => {
    const tests = seeds(4).flatMap((v) => {
      const [low, high] = [0, 1].map((value) => rows.map((row) => table[(row & ~(1 << v)) | (value << v)]));
      if (String(low) === String(high)) return [];
      const highs = treesOf(high);
      return treesOf(low).flatMap((l) => highs.map((h) => [`${v}(${l[0]} ${h[0]})`, ...l, ...h]));
    });
    return tests.length > 0 ? tests : [[String(table[0])]];
  };
  for (const seed of seeds(25)) {
    const random = new Random(seed);
    const table = rows.map(() => random.chance(0.5));
    const minterm = (row) => builder.and(bits.map((bit, v) => (row & (1 << v) ? bit : builder.not(bit))));
    const free = represent('fbdd', functions(builder.or(rows.filter((row) => table[row]).map(minterm))), ample());
    const least = treesOf(table).reduce((best, nodes) => Math.min(best, new Set(nodes).size - 2), Infinity);
    expect([free.method, sizeOf(free)], `seed ${seed}`).toEqual(['exact', least]);
  }
});
