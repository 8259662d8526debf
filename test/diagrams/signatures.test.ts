import { expect, test } from 'vitest';
import { collisionBound, fieldProduct } from '../../server/src/diagrams/parity/signatures.js';
import { Random, seeds } from '../support/random.js';

test('signatures lie in a field of 2³² elements', () => {
  const squared = (a, times) => seeds(times).reduce((b) => fieldProduct(b, b), a);
  // By Rabin's test, the modulus is irreducible if x^(2^32) = x and x^(2^16) − x has an inverse.
  expect(squared(2, 32)).toBe(2);
  const difference = squared(2, 16) ^ 2;
  expect(seeds(32).reduce((product, i) => fieldProduct(product, squared(difference, i)), 1)).toBe(1);
  const random = new Random(1);
  const [a, b, c] = seeds(3).map(() => random.below(2 ** 32) | 0);
  expect(fieldProduct(a, b ^ c)).toBe(fieldProduct(b, a) ^ fieldProduct(c, a));
});

test('the bound grows with the square of the functions, and is a probability', () => {
  expect(collisionBound(2 ** 20, 2 ** 7)).toBe(2 ** -36);
  expect(collisionBound(2 ** 40, 2 ** 17)).toBe(1);
});
