import { expect, test } from 'vitest';
import { BddManager } from '../../../server/src/bdd/manager.js';
import { Encoder } from '../../../server/src/checker/encoding/encoder.js';
import { Encoding, bitsOf } from '../../../server/src/checker/encoding/encoding.js';
import { ExpressionBuilder } from '../../../server/src/logic/builder.js';
import { Evaluator, evaluate } from '../../../server/src/logic/evaluator.js';
import { BOOLEAN } from '../../../server/src/logic/types.js';
import { NOWHERE, allValuations, expressionsOver, randomDomain } from '../../support/random-expressions.js';
import { Random, seeds } from '../../support/random.js';

function setUp(domains, stress = false) {
  const variables = domains.map((domain, index) => ({
    index,
    name: `v${index}`,
    domain,
    role: 'state',
    span: NOWHERE,
  }));
  const manager = new BddManager({ memoryMegabytes: 64, stress });
  manager.autoReorder = stress;
  const encoding = new Encoding(manager, 'combinational');
  encoding.add(variables.flatMap(bitsOf));
  const builder = new ExpressionBuilder();
  const references = variables.map((variable) => builder.current(variable));
  return { variables, manager, encoding, builder, references, encoder: new Encoder(encoding) };
}

test('encoded expressions agree with the plain evaluator, and leak no handles', () => {
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const domains = random.list(2, 3, () => randomDomain(random));
    const { variables, manager, encoding, builder, references, encoder } = setUp(domains, seed % 10 === 0);
    const { truth, like } = expressionsOver(random, builder, references);
    const conditions = random.list(2, 3, () => truth(3));
    const term = like(random.pick(references).type, 3);
    const evaluator = new Evaluator([term, ...conditions]);
    manager.scope(() => {
      const encoded = encoder.encodeAll(conditions);
      for (const current of allValuations(variables)) {
        const point = encoding.cube(variables, current);
        const actual = [...encoder.valuesOf(term, point, 2), ...encoded.map((bdd) => point.entails(bdd))];
        expect(actual, `seed ${seed}`).toEqual(evaluator.evaluate({ current }));
      }
    });
    expect(manager.selfCheck()).toBe(0);
  }
});

test('quantifiers and substitutions agree with the plain evaluator', () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const { variables, encoding, builder, references, encoder } = setUp(Array(5).fill(BOOLEAN), seed % 5 === 0);
    const formula = (depth) => {
      if (depth === 0) return random.pick(references);
      const inner = () => formula(depth - 1);
      const bound = random.shuffled(variables).slice(0, random.between(1, 2));
      return random.pick([
        () => builder[random.pick(['and', 'or', 'xor'])]([inner(), builder.not(inner())]),
        () => builder[random.pick(['exists', 'forall'])](bound, builder.ite(inner(), inner(), inner())),
        () => builder.substitute(inner(), bound, bound.map(inner)),
      ])();
    };
    const root = formula(3);
    const encoded = encoder.encode(root);
    for (const current of allValuations(variables)) {
      expect(encoding.cube(variables, current).entails(encoded), `seed ${seed}`).toBe(evaluate(root, { current }));
    }
  }
});

test('a range of a billion costs 30 variables, and is counted exactly', () => {
  const { variables, manager, encoding, builder, references, encoder } = setUp([
    { sort: 'integer', min: 1n, max: 1_000_000_000n },
  ]);
  const remainder = builder.arithmetic('remainder', references[0], builder.constant(7n));
  const multiples = encoder.encode(builder.equal(remainder, builder.constant(0n))).and(encoding.areValid(variables));
  expect(manager.order).toHaveLength(30);
  expect(multiples.countSolutions(manager.order)).toBe(142_857_142n);
});

test('the values of an expression come in order', () => {
  const { variables, encoding, builder, references, encoder } = setUp([{ sort: 'integer', min: -2n, max: 2n }]);
  const cube = builder.arithmetic('multiply', references[0], builder.constant(-3n));
  expect(encoder.valuesOf(cube, encoding.areValid(variables), 4)).toEqual([-6n, -3n, 0n, 3n]);
});

test('a conjunction with large partial products takes few steps', () => {
  const n = 9;
  const { manager, builder, references, encoder } = setUp(Array(n * n).fill(BOOLEAN));
  const lines = (count, lineOf, least) =>
    seeds(count).map((line) => {
      const squares = references.filter((_, square) => lineOf(Math.floor(square / n), square % n) === line);
      return builder.cardinality(least, 1, squares);
    });
  const queens = builder.and([
    ...lines(n, (row) => row, 1),
    ...lines(n, (_, column) => column, 0),
    ...lines(2 * n - 1, (row, column) => row + column, 0),
    ...lines(2 * n - 1, (row, column) => row - column + n - 1, 0),
  ]);
  expect(encoder.encode(queens).countSolutions(manager.order)).toBe(352n);
  expect(manager.statistics.steps).toBeLessThan(400_000);
});
