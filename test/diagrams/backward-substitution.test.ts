import { expect, test } from 'vitest';
import { substituteBackward } from '../../server/src/diagrams/word-level/backward-substitution.js';
import { evaluate, Evaluator } from '../../server/src/logic/evaluator.js';
import { postOrder } from '../../server/src/logic/traversal.js';
import { allValuations } from '../support/random-expressions.js';
import { Random, seeds } from '../support/random.js';
import { ample, bitsAndBuilder } from './support.js';

test('it finds a witness exactly where a random circuit is not always a multiple of the modulus', () => {
  const { builder, variables, truth, weighted, sum } = bitsAndBuilder(4);
  const outcomes = new Set();
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const [a, b, c] = seeds(3).map(() => truth(random, random.below(3)));
    const carry = builder.or([
      builder.and([a, b]),
      builder.and([c, builder[random.pick(['or', 'xor', 'and'])]([a, b])]),
    ]);
    const terms = [
      weighted(builder.xor([a, b, c]), 1),
      weighted(carry, random.pick([2, 2, 6])),
      ...[a, b, c].map((bit) => weighted(bit, -1)),
    ];
    const number = sum(terms);
    if (postOrder([number]).some((node) => 'variables' in node)) continue;
    const modulus = random.pick([2n, 3n, 4n, 64n]);
    const evaluator = new Evaluator([number]);
    const always = allValuations(variables).every((current) => evaluator.evaluate({ current })[0] % modulus === 0n);
    const { witness } = substituteBackward(number, modulus, ample());
    expect(!witness, `seed ${seed}`).toBe(always);
    if (witness)
      expect(evaluate(number, { current: variables.map((v) => witness.includes(v)) }) % modulus).not.toBe(0n);
    outcomes.add(always);
  }
  expect(outcomes.size).toBe(2);
});
