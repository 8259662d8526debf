import { expect, test } from 'vitest';
import { OutOfMemory } from '../../server/src/bdd/errors.js';
import { BddManager } from '../../server/src/bdd/manager.js';
import { sift } from '../../server/src/bdd/reordering/sifting.js';
import { seeds } from '../support/random.js';

function managerOf(variables: number, memoryMegabytes = 256) {
  const manager = new BddManager({ memoryMegabytes });
  for (let i = 0; i < variables; i++) manager.addVariable();
  return manager;
}

/** Two words of `width` bits are equal: exponential while one stands above the other, linear once they interleave. */
const equalWords = (manager: BddManager, width: number) =>
  manager.fold(seeds(width), manager.true, (rest, i) => rest.and(manager.variable(i).iff(manager.variable(width + i))));

test('a handle that outlives its scope is refused, unless it is returned or kept', () => {
  const manager = managerOf(2);
  let dropped, kept;
  const returned = manager.scope(() => {
    dropped = manager.variable(0).and(manager.variable(1));
    kept = dropped.keep();
    return dropped.not();
  });
  manager.collect();
  expect(() => dropped.not()).toThrow(ReferenceError);
  expect(returned.not().equals(kept)).toBe(true);
});

test('both conventions count the nodes of a parity function', () => {
  const manager = managerOf(5);
  const parity = manager.fold(seeds(5), manager.false, (rest, v) => rest.xor(manager.variable(v)));
  expect(manager.plainNodeCount([parity])).toBe(9);
  expect(manager.storedNodeCount([parity])).toBe(6);
});

test('counts are exact far past 2^53', () => {
  const manager = managerOf(300);
  const any = manager.fold(seeds(300), manager.false, (rest, v) => rest.or(manager.variable(v)));
  expect(any.countSolutions(manager.order)).toBe(2n ** 300n - 1n);
  expect(() => any.countSolutions([0, 1])).toThrow(RangeError);
});

test('the store grows, and sifting finds the linear order', () => {
  const manager = managerOf(28);
  const equal = equalWords(manager, 14);
  expect(manager.plainNodeCount([equal])).toBe(3 * 2 ** 14 - 3);
  manager.reorder(sift);
  expect(manager.plainNodeCount([equal])).toBe(3 * 14);
  expect(equal.countSolutions(manager.order)).toBe(2n ** 14n);
  expect(manager.selfCheck()).toBe(1);
});

test('running out of memory harms nothing, and automatic reordering avoids it', () => {
  const manager = managerOf(80, 4);
  const before = manager.variable(3).xor(manager.variable(50));
  expect(() => equalWords(manager, 40)).toThrow(OutOfMemory);
  manager.selfCheck();
  expect(before.support()).toEqual([3, 50]);
  manager.autoReorder = true;
  expect(equalWords(manager, 40).countSolutions(manager.order)).toBe(2n ** 40n);
});

test('a drawing has two terminals, and is cut off below its budget', () => {
  const manager = managerOf(3);
  const f = manager.variable(0).xor(manager.variable(2));
  const draw = (maxNodes) => manager.draw([{ name: 'f', bdd: f }], (variable) => 'abc'[variable], maxNodes);
  expect(draw(10)).toEqual({
    variables: ['a', 'c'],
    roots: [{ name: 'f', target: 0 }],
    nodes: [
      { rank: 0, branches: { low: 1, high: 2 } },
      { rank: 1, branches: { low: false, high: true } },
      { rank: 1, branches: { low: true, high: false } },
    ],
    nodeCount: 3,
  });
  expect(draw(2)).toMatchObject({ nodes: [{ rank: 0 }], nodeCount: 3 });
});
